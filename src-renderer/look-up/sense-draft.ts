import type { Proposal } from '../../src-main/engine/proposal.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { AcceptedSense } from '../../src-main/termbase/decisions/sense.ts';

/** Its translation, as something to accept or edit. Only a full form's has been weighed. */
export function proposalOfSense({ proposal, translations }: Sense): Proposal | undefined {
  const [text] = translations as (string | undefined)[];
  return (
    proposal ?? (text ? { text, tier: 'proposal', confidence: 0, warnings: [], evidence: [] } : undefined)
  );
}

/** As much of it as accepting takes. */
export function acceptable({ kind, meaning, abbreviation }: Sense): AcceptedSense {
  return { kind, meaning, abbreviation };
}
