import { type DisagreementKind, type FaultKind, HARM_OF } from '../../src-main/core/findings.ts';

/** The class of a badge or a notice. Red is kept for what changes the meaning. */
export function toneOf(kind: DisagreementKind | FaultKind): string | undefined {
  if (kind === 'wording') return undefined;
  return kind !== 'slipped' && HARM_OF[kind] === 'high' ? 'danger' : 'caution';
}
