/**
 * Other forms of a target word (aigu → aiguë, острый → острая, a word → its form inside a compound). The rules
 * are changes of ending between translations of one source word, so they also reach forms that were never seen.
 */
import { memoisedFor } from '../../../core/memoise.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { append, commonest, highest, increment } from '../../text/tally.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { JOINS_RIGHT, joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';

const SHORTEST_STEM = 3;
const LONGEST_CHANGE = 5;
/** Rules are counted with this many letters of the stem, which decide the declension. */
const CONTEXTS = [1, 2];
const MOST_RULES = 10;
const LEAST_SHARE = 0.01;
/** Stands in the text for "joins the next word", so that joining is an ending like any other. */
const JOINED = '+';

/** Per ending: what may replace it, and the share of words with that ending for which it was seen. */
export type WordForms = Map<string, [ending: string, share: number][]>;

export interface WordForm {
  text: string;
  joins: number;
  share: number;
}

export function learnWordForms(corpus: Corpus, anchors: readonly number[][]): WordForms {
  const words = corpus.target.vocabulary.words;
  const byStem = new Map<number, Set<number>>();
  corpus.units.forEach((units, sentence) =>
    units.forEach((unit, at) => {
      if (anchors[sentence][at] < 0 || words[wordOfUnit(unit)].length < SHORTEST_STEM) return;
      const source = corpus.source.sentences[sentence][anchors[sentence][at]];
      byStem.set(source, (byStem.get(source) ?? new Set<number>()).add(unit));
    }),
  );

  const [counted, varying, changes] = [new Set<string>(), new Set<string>(), new Map<string, number>()];
  for (const units of byStem.values()) {
    const families = new Map<string, string[]>();
    for (const unit of units) {
      const form = words[wordOfUnit(unit)] + (joinsOfUnit(unit) ? JOINED : '');
      append(families, form.slice(0, SHORTEST_STEM), form);
    }
    for (const family of families.values()) {
      for (const form of family.slice(0, 30)) {
        for (const other of family.slice(0, 30)) {
          const stem = commonPrefixLength(form, other);
          if (
            form === other ||
            Math.max(form.length, other.length) - stem > LONGEST_CHANGE ||
            counted.has(`${form} ${other}`)
          )
            continue;
          counted.add(`${form} ${other}`);
          varying.add(form);
          for (const context of CONTEXTS)
            increment(changes, `${form.slice(stem - context)} ${other.slice(stem - context)}`);
        }
      }
    }
  }

  const endings = new Map<string, number>();
  for (const form of varying)
    for (let start = 1; start < form.length; start++) increment(endings, form.slice(start));
  const forms: WordForms = new Map();
  for (const change of commonest(changes, changes.size)) {
    const [from, to] = change.split(' ');
    const count = changes.get(change) ?? 0;
    if (count > 1 && (forms.get(from)?.length ?? 0) < MOST_RULES)
      append(forms, from, [to, (count - 0.5) / ((endings.get(from) ?? 0) + 2)]);
  }
  return forms;
}

const formsOf = memoisedFor((forms: WordForms, form: string): WordForm[] => {
  const found: WordForm[] = [];
  for (
    let start = Math.max(SHORTEST_STEM - 1, form.length - LONGEST_CHANGE - 2);
    start < form.length;
    start++
  ) {
    const changes = forms.get(form.slice(start));
    if (!changes) continue;
    const stem = form.slice(0, start);
    for (const { 0: ending, 1: share } of changes) {
      if (share <= LEAST_SHARE) continue;
      const joins = ending.endsWith(JOINED) ? JOINS_RIGHT : 0;
      const text = stem + (joins ? ending.slice(0, -1) : ending);
      const known = found.find((other) => other.joins === joins && other.text === text);
      if (known) known.share = Math.max(known.share, share);
      else found.push({ text, joins, share });
    }
  }
  return highest(found, ({ share }) => share);
});

/** Likeliest first. */
export function otherForms(forms: WordForms, text: string, joins: number): readonly WordForm[] {
  return formsOf(forms, joins ? text + JOINED : text);
}

/** A form that has been seen counts for this many that only a rule gives. */
const SEEN = 10;

export function likeliestForms(
  forms: WordForms,
  text: string,
  joins: number,
  isSeen: (text: string) => boolean,
): WordForm[] {
  return highest(otherForms(forms, text, joins), (form) => form.share * (isSeen(form.text) ? SEEN : 1));
}
