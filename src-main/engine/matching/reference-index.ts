/** The entries of the references that one direction consults. */
import type { Pair, ReferenceEvidence } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { Variants } from './variants.ts';

export interface DescribedPair extends Pair {
  /** Of the target term. */
  partOfSpeech?: string;
  gender?: string;
}

export interface Reference {
  name: string;
  kind: 'terminology' | 'dictionary';
  credit: string;
  pairs: readonly DescribedPair[];
}

/** Phrase tables write -1 for no concept. */
const FIRST_CONCEPT = -2;

export class ReferenceIndex {
  /** Those of each terminology, in the user's order. */
  readonly terminologies: DescribedPair[][] = [];
  /** Those of the general dictionaries. */
  readonly words: DescribedPair[] = [];
  private readonly byName = new Map<string, Reference>();
  private readonly bySource = new Map<string, DescribedPair[]>();
  private readonly byConcept: DescribedPair[][] = [];
  private otherSpellings?: Variants;
  private targetWords?: Set<string>;

  /** The concepts get negative numbers, which are the same whenever the references are. */
  constructor(references: readonly Reference[]) {
    for (const reference of references) {
      const { name, kind, pairs } = reference;
      const own = pairs.map((pair, at) => {
        if (pair.concept !== pairs[at - 1]?.concept) this.byConcept.push([]);
        const entry = { ...pair, concept: FIRST_CONCEPT + 1 - this.byConcept.length, reference: name };
        this.byConcept[this.byConcept.length - 1].push(entry);
        append(this.bySource, fold(pair.source), entry);
        return entry;
      });
      this.byName.set(name, { ...reference, pairs: [] });
      if (kind === 'terminology') this.terminologies.push(own);
      else for (const entry of own) this.words.push(entry);
    }
  }

  /** Of the terminologies' terms. */
  get variants(): Variants {
    return (this.otherSpellings ??= new Variants(this.terminologies.flat()));
  }

  /** The entries with this folded source, in the order of their references. */
  holding(source: string): readonly DescribedPair[] {
    return this.bySource.get(source) ?? [];
  }

  /** Of the first terminology that has this folded pair, among all the references in the user's order. */
  placeOf(source: string, target: string): number {
    const entry = this.holding(source).find(
      (each) => !this.isDictionary(each) && fold(each.target) === target,
    );
    return [...this.byName.keys()].indexOf(entry?.reference ?? '');
  }

  /** Whether a dictionary has this folded word among its translations. */
  hasTargetWord(word: string): boolean {
    return (this.targetWords ??= new Set(this.words.flatMap(({ target }) => fold(target).split(' ')))).has(
      word,
    );
  }

  /** The same index, in which some entries cannot be found. */
  without(isHidden: (entry: Pair) => boolean): ReferenceIndex {
    const holding: ReferenceIndex['holding'] = (source) =>
      this.holding(source).filter((entry) => !isHidden(entry));
    return Object.assign(Object.create(this) as ReferenceIndex, { holding });
  }

  isDictionary({ reference }: Pair): boolean {
    return this.byName.get(reference ?? '')?.kind === 'dictionary';
  }

  entriesOf(concept: number): Pair[] {
    return (this.byConcept[FIRST_CONCEPT - concept] ?? []).map(({ source, target, reference }) => ({
      source,
      target,
      concept,
      reference,
    }));
  }

  evidenceOf(entry: DescribedPair): ReferenceEvidence {
    const reference = entry.reference ?? '';
    const credit = this.byName.get(reference)?.credit ?? '';
    return { kind: 'reference', ...entry, reference, credit, dictionary: this.isDictionary(entry) };
  }
}
