/** Why there is nothing to propose, and what would help. */
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { conceptsWithTerm } from '../../termbase/concepts/read.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { storedLanguages, tagsMatching } from '../../termbase/languages.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { Silence } from './calls.ts';
import { liveDirection } from './kept-directions.ts';
import type { LiveDirection } from './live-direction.ts';
import type { Found } from './propose.ts';

/** Below this, size is the likeliest reason for silence. */
const FEW_PAIRS = 500;

function nameLanguage(tag: string): string {
  return languageName(tag) === tag ? tag : `${languageName(tag)} (${tag})`;
}

/** Says which language is lacking and which there are. An empty term base lacks none in particular. */
function lackingLanguage(db: ReadHandle, { from, to }: Direction): string | undefined {
  const stored = storedLanguages(db);
  const lacking = [from, to].filter((language) => tagsMatching(db, language).length === 0);
  if (stored.length === 0 || lacking.length === 0) return undefined;
  const [wanted, held] = [lacking.map(nameLanguage).join(' or '), stored.map(nameLanguage).join(', ')];
  return `This term base has no terms in ${wanted}. It has ${held}.`;
}

const CHOOSE_OR_IMPORT =
  'Choose from those, import a glossary with both languages, or get the library of references.';

export function requireLanguages(ctx: ReaderContext, direction: Direction): void {
  const live = liveDirection(ctx, direction);
  const lack = live.status.standing === 'empty' && lackingLanguage(live.db, live);
  if (lack) throw new Problem('bad-input', `${lack} ${CHOOSE_OR_IMPORT}`);
}

/** Without a model, only an entry that has the very term in the target language shows it. */
export function isWrongDirection({ db, to }: LiveDirection, term: string, found: Found): boolean {
  return (
    found.isInTargetLanguage ||
    (found.proposals.length + found.entries.length === 0 && conceptsWithTerm(db, to, term).length > 0)
  );
}

export function explainSilence(
  live: LiveDirection,
  wrongDirection: boolean,
  rejected: readonly string[],
): Silence {
  const { db, from, to, pairs } = live;
  const [source, target] = [languageName(from), languageName(to)];
  if (live.status.standing === 'empty') {
    const lack = lackingLanguage(db, live);
    return {
      reason: 'no-pairs',
      why:
        lack ??
        `This term base has no entry with both ${source} and ${target}, so there is nothing to learn from.`,
      remedy: lack
        ? CHOOSE_OR_IMPORT
        : 'Get the library of references, import a glossary, or add translations of your own.',
    };
  }
  if (wrongDirection) {
    return {
      reason: 'wrong-direction',
      why: `This term seems to be ${target}, not ${source}.`,
      remedy: 'Swap the languages.',
    };
  }
  if (rejected.length > 0) {
    return {
      reason: 'all-rejected',
      why: 'Everything that could be proposed for this term has been rejected.',
      remedy: 'Take a rejection back, or type your own translation.',
    };
  }
  if (pairs.length < FEW_PAIRS && !live.referenceIndex) {
    return {
      reason: 'few-pairs',
      why: `The term base has only ${pairs.length} ${source}–${target} ${pairs.length === 1 ? 'pair' : 'pairs'}, and no pattern among them fits this term.`,
      remedy:
        'Get the library of references, import a larger glossary or a translation memory, or type your own translation.',
    };
  }
  return {
    reason: 'nothing-alike',
    why: 'No entries share enough with this term to support a translation.',
    remedy: 'Check the spelling, look up its parts one at a time, or add a few terms of the same family.',
  };
}
