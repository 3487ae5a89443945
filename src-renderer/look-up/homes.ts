/** The entries that an accepted pair could join, instead of making a new one. */
import { awaitingOf } from '../../src-main/core/awaiting.ts';
import type { Difference } from '../../src-main/core/differences.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import type { KnownEntry } from '../../src-main/features/look-up/calls.ts';
import type { Placement } from '../../src-main/termbase/decisions/accept.ts';
import { variantOf } from '../wording/sources.ts';

export interface Home {
  concept: number;
  source: string;
  translations: string[];
  about?: string;
  /** The notes of the translations that await the client, by translation. */
  awaiting?: Map<string, string | undefined>;
  /** Set where the entry has the term under another spelling, so that the term would become a synonym. */
  differences?: Difference[];
}

export function homesOf(proposals: readonly Proposal[], known: readonly KnownEntry[] = []): Home[] {
  const homes = new Map<number, Home>();
  for (const { concept, source, translations, subject, definition, inflection } of known) {
    homes.set(concept, {
      concept,
      source: source.text,
      translations: translations.map(({ text }) => text),
      awaiting: new Map(translations.map((term) => [term.text, awaitingOf(term)])),
      about: subject ?? definition,
      differences: inflection && ['form'],
    });
  }
  for (const { concept, source, target, differences, reference } of proposals.flatMap(
    (each) => variantOf(each) ?? [],
  )) {
    if (reference) continue;
    const home: Home = homes.get(concept) ?? { concept, source, translations: [], differences };
    homes.set(concept, { ...home, translations: [...home.translations, target] });
  }
  return [...homes.values()];
}

/** A plural has a translation of its own, other capitals make another term, and a typo may be another word. */
export function likeliestHome(homes: readonly Home[], target: string): Home | undefined {
  return homes.find(({ differences, translations }) => {
    if (!differences) return true;
    if (differences.length === 0 || differences.includes('form')) return false;
    return !differences.includes('typo') || translations.includes(target.trim());
  });
}

/** Whether only the user can say where this translation goes. */
export function needsAsking(homes: readonly Home[], target: string): boolean {
  const others = homes.filter(({ differences }) => differences);
  return (
    homes.length - others.length > 1 ||
    likeliestHome(others, target) !== undefined ||
    others.some(({ translations }) => translations.includes(target))
  );
}

export function placementIn(home: Home | undefined): Placement {
  if (!home) return { newConcept: true };
  return home.differences ? { synonymOf: home.concept } : { concept: home.concept };
}
