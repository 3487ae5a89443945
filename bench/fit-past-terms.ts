/**
 * Rewrites the weights that tell the terms of a memory from its other phrases. A phrase counts as a term where MeSH, the
 * Ding dictionary's medical fields or a development set has it. Each memory is read whole and in part, with a dictionary
 * and without.
 */
import { readFileSync } from 'node:fs';
import { EverydayWords } from '../src-main/engine/scan/everyday-words.ts';
import { describePhrases, PAST_TERM_FEATURES } from '../src-main/engine/scan/extraction/past-terms.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { hashText } from '../src-main/engine/text/hash.ts';
import { type List, rowsOf } from '../src-main/engine/text/softmax.ts';
import { readDing } from '../src-main/formats/library/ding.ts';
import { readPairs } from './data.ts';
import { EVERYDAY_LANGUAGES, everydayTerms } from './everyday.ts';
import { publishedReferences, startMirror } from './library.ts';
import { ABSTRACTS, DING, memoryFile, segmentsOf } from './memories.ts';
import { fittedScorer, writeSource } from './stored-weights.ts';

/** One phrase in so many that is no term is kept, which the intercept then makes up for. */
const THINNING = 6;
const PARTS = [150, 1200, 6000];
const TREES = 200;

function dingTerms(part: 'medical' | 'general', language: string): string[] {
  return [...readDing([readFileSync(DING, 'utf8')], part)].flatMap(({ terms }) =>
    terms.flatMap((term) =>
      term.language === language && term.partOfSpeech !== 'adjective' ? term.text : [],
    ),
  );
}

/** MeSH has most nouns in the plural. */
function withSingular(term: string): string[] {
  return [term, term.replace(/s(?= |$)/g, '')];
}

/** A word that `dictionary` has in several senses, or that Ding has in no field, is an everyday word. */
function termsIn(language: string, dictionary: EverydayWords): Set<string> {
  const general = new Set(dingTerms('general', language).map(fold));
  const isEveryday = (term: string): boolean =>
    !term.includes(' ') &&
    withSingular(term).some((word) => general.has(word) || dictionary.sensesOf(word) > 2);
  const mesh = ['fr', 'es'].flatMap((other) =>
    language === 'en' || language === other
      ? readPairs({ set: `mesh.${other}`, from: language, to: language }, 'train').map(({ source }) => source)
      : [],
  );
  const everyday = EVERYDAY_LANGUAGES.flatMap((other) =>
    everydayTerms(other, 'dev').flatMap(({ source, references }) =>
      language === 'en' ? source : language === other ? references : [],
    ),
  );
  const all = [...dingTerms('medical', language), ...mesh, ...everyday].map(fold).flatMap(withSingular);
  return new Set(all.filter((term) => !isEveryday(term)));
}

await startMirror();
const [lists, none] = [[] as List[], PAST_TERM_FEATURES.map(() => 0)];
for (const [other, path] of [
  ['de', ABSTRACTS],
  ...EVERYDAY_LANGUAGES.map((each) => [each, memoryFile(each)]),
]) {
  const segments = segmentsOf(path);
  for (const [from, to] of [
    ['en', other],
    [other, 'en'],
  ]) {
    const { words } = await publishedReferences({ set: 'everyday', from, to }, ['wiktionary']);
    const dictionaries = [words, []].map((each) => new EverydayWords(each));
    const terms = termsIn(from, dictionaries[0]);
    const lines = segments.map((segment) => segment[from === 'en' ? 'source' : 'target']);
    PARTS.forEach((size, at) => {
      for (const [nth, dictionary] of dictionaries.entries()) {
        const start = ((2 * at + nth) * size) % Math.max(1, lines.length - size);
        // A language that has no file has no articles either.
        const language = (at + nth + lists.length) % 4 === 0 ? 'und' : from;
        describePhrases(lines.slice(start, start + size), { language, dictionary }, (row, term) => {
          const text = fold(term().text);
          const isTerm = terms.has(text);
          if (
            isTerm
              ? from === 'en' || hashText(text) % 2 === 0
              : hashText(text, at) % (THINNING * (from === 'en' ? 1 : 2)) === 0
          )
            lists.push({ rows: rowsOf([row, none]), right: [isTerm, !isTerm] });
        });
      }
    });
    console.log(`${path}, ${from}: ${lists.length} phrases so far`);
  }
}
writeSource(
  'scan/extraction/past-term-weights.ts',
  'What tells the terms of a memory from its other phrases.',
  'fit-past-terms',
  `import type { StoredScorer } from '../../text/trees.ts';\n\nexport const PAST_TERM_WEIGHTS: StoredScorer = ${fittedScorer(lists, PAST_TERM_FEATURES, TREES, { base: none, shift: -Math.log(THINNING) })};`,
);
