import type { DisagreementKind, FaultKind } from '../../src-main/core/findings.ts';

/** The class of a badge or a notice. Red is kept for what changes the meaning. */
export function toneOf(kind: DisagreementKind | FaultKind): string | undefined {
  if (kind === 'number' || kind === 'opposite') return 'danger';
  return kind === 'wording' ? undefined : 'caution';
}
