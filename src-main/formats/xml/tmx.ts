/** Reads TMX: each translation unit is an entry, whether it then serves as a concept or as a segment. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { addConceptDetail, addTermDetail, cleanProse, cleanTerm, type Detail } from '../details.ts';
import type { Found, Reading, Warn } from '../glossary.ts';
import { COPIED, deletionsWarning, isCopiedSentence } from '../segments.ts';
import { segmentText, type Tagging } from './inline.ts';
import { roleNamed } from '../vocabulary.ts';
import { declaredLanguage, unknownLanguage } from '../declared-language.ts';
import { descendants, elementsOf, readRecords, textOf, type XmlElement } from './records.ts';
import { IN_A_TAG, pairedSubflows } from './subflows.ts';

const WRITES_BRACES = /memsource|phrase|d[ée]j[àa] ?vu|^dv/i;

export function* readTmx(
  text: Iterable<string>,
  file: string,
  warn: Warn,
  { everySegment }: Reading,
): Generator<Found> {
  let [deletions, number] = [0, 0];
  const tagging: Tagging = { onDeletion: () => void deletions++ };
  let fileSource: string | undefined;
  for (const unit of readRecords(text, ['header', 'tu'], file, warn)) {
    if (unit.name === 'header') {
      fileSource = unit.attributes.srclang;
      tagging.braces = WRITES_BRACES.test(unit.attributes.creationtool ?? '');
      continue;
    }
    const entry: Entry = { terms: [] };
    const id = cleanTerm(unit.attributes.tuid ?? '');
    if (id) entry.externalId = id;
    for (const detail of detailsOf(unit)) addConceptDetail(entry, detail);
    const variants = new Map<string, XmlElement>();
    for (const variant of descendants(unit, 'tuv')) {
      const code = variant.attributes['xml:lang'] ?? variant.attributes.lang;
      const language = declaredLanguage(code);
      const text = descendants(variant, 'seg')
        .map((seg) => segmentText(seg, tagging))
        .join(' ')
        .trim();
      if (language) variants.set(language, variant);
      if (!text) continue;
      if (!language) {
        yield { where: `line ${variant.line}`, reason: unknownLanguage(text, code) };
        continue;
      }
      const term: EntryTerm = { language, text };
      for (const detail of detailsOf(variant)) addTermDetail(entry, term, detail);
      entry.terms.push(term);
    }
    // The source is the language that the file declares, wherever it stands in the unit.
    const source = declaredLanguage(unit.attributes.srclang ?? fileSource);
    const rank = ({ language }: EntryTerm): number => (source && languagesMatch(source, language) ? 0 : 1);
    entry.terms.sort((a, b) => rank(a) - rank(b));
    const [first, second] = entry.terms;
    const where = `line ${unit.line}`;
    if (everySegment) {
      yield { where, number: ++number, entry };
      for (const flow of subflowsIn(variants, tagging))
        yield { where: `${where}, ${IN_A_TAG}`, number, entry: flow };
      continue;
    }
    const copied =
      entry.terms.length === 2 &&
      isCopiedSentence(first.text, second.text) &&
      first.language.slice(0, 2) !== second.language.slice(0, 2);
    yield copied ? { where, reason: COPIED } : { where, entry };
  }
  if (deletions > 0) warn(deletionsWarning(file, deletions));
}

function subflowsIn(variants: Map<string, XmlElement>, tagging: Tagging): Entry[] {
  const [first, ...others] = variants;
  const flows: Entry[] = [];
  for (const [language, variant] of others) {
    for (const [at, sides] of pairedSubflows(first[1], variant).entries()) {
      const [source, target] = sides.map((side) => segmentText(side, tagging));
      (flows[at] ??= { terms: [{ language: first[0], text: source }] }).terms.push({
        language,
        text: target,
      });
    }
  }
  return flows;
}

function detailsOf(owner: XmlElement): Detail[] {
  return elementsOf(owner)
    .filter(({ name }) => name === 'prop' || name === 'note')
    .map((element): Detail => {
      const name = cleanTerm(element.attributes.type ?? '') || element.name;
      return {
        role: roleNamed(name.replace(/^(?:x-|Txt::|Att::)/, '')) ?? 'field',
        name,
        value: cleanProse(textOf(element)),
      };
    })
    .filter(({ value }) => value !== '');
}
