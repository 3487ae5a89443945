/** What a language model is asked, and what its trial shows. It is worked out where the entries are: on the look-up thread. */
import { randomUUID } from 'node:crypto';
import type { Question, Share } from '../../core/language-model.ts';
import type { Direction } from '../../core/languages.ts';
import { isTooLong } from '../../core/limits.ts';
import { oneFor } from '../../core/memoise.ts';
import { holdsWording } from '../../engine/answer/gather/house-wording.ts';
import type { Opinion } from '../../engine/answer/gather/sources.ts';
import { variantsOf } from '../../engine/answer/gather/variants.ts';
import type { Model, TrialTerm } from '../../engine/answer/model.ts';
import { judgeTrial, type TrialResult, trialTermsOf } from '../../engine/learning/trial.ts';
import { NearestEntries } from '../../engine/matching/nearest-entries.ts';
import type { ReferenceIndex } from '../../engine/matching/reference-index.ts';
import type { Pair } from '../../engine/proposal.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { readyDirection } from '../look-up/kept-directions.ts';
import { knownEntries } from '../look-up/known-entries.ts';
import type { LiveDirection } from '../look-up/live-direction.ts';

const ENTRIES = 8;
/** The term base sets the wording, so its entries come first. Those of the references fill what it leaves, and these places. */
const KEPT_FOR_REFERENCES = 2;

export interface Subject {
  term: string;
  /** The one that it came from. */
  sentence?: string;
}

const nearestAmong = oneFor((pairs: readonly Pair[]) => new NearestEntries(pairs));
const nearestReferenced = oneFor(
  ({ terminologies }: ReferenceIndex) => new NearestEntries(terminologies.flat()),
);

function questionFor(
  live: LiveDirection,
  { term, sentence }: Subject,
  share: Share,
  doNotUse: string[] = [],
): Question {
  const { from, to, pairs, referenceIndex } = live;
  if (share === 'terms') return { term, from, to };
  const own = nearestAmong(pairs).to(term, ENTRIES);
  const others = referenceIndex ? nearestReferenced(referenceIndex).to(term, ENTRIES) : [];
  const unlike = others.filter(({ source }) => !own.some((each) => fold(each.source) === fold(source)));
  const entries = [...own.slice(0, ENTRIES - Math.min(KEPT_FOR_REFERENCES, unlike.length)), ...unlike];
  const key = fold(term);
  const inside = [...live.forbidden].filter(([, sources]) =>
    sources.some((source) => holdsWording(key, source)),
  );
  return {
    term,
    from,
    to,
    sentence,
    entries: entries.slice(0, ENTRIES).map(({ source, target }) => ({ source, target })),
    forbidden: [...new Set([...doNotUse.map(fold), ...inside.map(([wording]) => wording)])],
  };
}

/** Null for a term that the term base has, in this spelling or in one that leaves no doubt. */
export function questionsFor(
  ctx: ReaderContext,
  { subjects, share, ...direction }: Direction & { subjects: Subject[]; share: Share },
): (Question | null)[] {
  const live = readyDirection(ctx, direction);
  return subjects.map(({ sentence, ...subject }) => {
    const term = tidy(subject.term);
    if (!/\p{L}/u.test(term) || isTooLong(term)) return null;
    const entries = knownEntries(live.db, live, term);
    const respelled = entries.length > 0 ? [] : variantsOf(term, { ...live.indexes, trained: live.model });
    if (entries.some(({ translations }) => translations.length > 0)) return null;
    if (respelled.some(({ entry, doubts }) => !entry.reference && doubts.length === 0)) return null;
    const doNotUse = entries.flatMap((entry) => entry.doNotUse.map(({ text }) => text));
    return questionFor(live, { term, sentence }, share, doNotUse);
  });
}

/** One that has been deleted since it was held out is nobody's to send. */
function trialTermsIn({ model, translator, referenceIndex }: LiveDirection): TrialTerm[] {
  const isHeld = ({ term }: TrialTerm): boolean =>
    translator.known(term).length > 0 || (referenceIndex?.holding(fold(term)).length ?? 0) > 0;
  return model ? trialTermsOf(model).filter(isHeld) : [];
}

const editionOf = oneFor((_: Model) => randomUUID());

/** `edition` changes with the trained model, and with it the held-out terms. */
export function trialTerms(ctx: ReaderContext, direction: Direction): { edition: string; terms: string[] } {
  const live = readyDirection(ctx, direction);
  return {
    edition: live.model ? editionOf(live.model) : '',
    terms: trialTermsIn(live).map(({ term }) => term),
  };
}

/** The entries shown beside a held-out term never include its own. */
export function trialQuestions(
  ctx: ReaderContext,
  { terms, share, ...direction }: Direction & { terms: string[]; share: Share },
): Question[] {
  const live = readyDirection(ctx, direction);
  return terms.map((term) => questionFor(live, { term }, share));
}

export function judgeModel(
  ctx: ReaderContext,
  { opinions, ...direction }: Direction & { opinions: Map<string, Opinion> },
): TrialResult {
  const live = readyDirection(ctx, direction);
  const tried = trialTermsIn(live).flatMap((held) => {
    const opinion = opinions.get(held.term);
    return opinion ? { ...held, opinion } : [];
  });
  return judgeTrial(tried, live.model?.knowledge);
}
