/** What each tool says of a segment in XLIFF: whether anybody stands behind its translation. */
import { descendants, inherited, type XmlElement } from './records.ts';

export interface SegmentState {
  /** Undefined where the file does not say. */
  verdict?: 'confirmed' | 'unconfirmed' | 'rejected' | 'untranslated';
  locked: boolean;
}

/** The statuses of XLIFF 1.2 and 2, Trados and memoQ. The first pattern that fits decides. */
const VERDICTS: [RegExp, SegmentState['verdict']][] = [
  [/reject/i, 'rejected'],
  [/^(?:new|needs-translation|NotStarted)$/i, 'untranslated'],
  [
    /^(?:translated|reviewed|final|signed-off|Approved\w+|Proofread|(?:Manually|Reviewer\d)Confirmed)$/i,
    'confirmed',
  ],
  [
    /^(?:needs-|initial|Draft|Unspecified|PreTranslated|PartiallyEdited|Edited|MachineTranslated|Assembled)/i,
    'unconfirmed',
  ],
];
const SUGGESTED = /^(?:fuzzy-match|(?:mt|tm)-suggestion|leveraged-mt)$/;

/** `mid` names one of the segments of a Trados unit. */
export function stateOf(unit: XmlElement, target?: XmlElement, mid?: string): SegmentState {
  const all = descendants(unit, 'seg');
  // Trados writes the id of a split segment, "3 a", as "3_x0020_a" in the mark.
  const trados = all.find(({ attributes }) => attributes.id === mid?.replace('_x0020_', ' ')) ?? all.at(0);
  const own = (name: string): string | undefined =>
    Object.entries(unit.attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
  const qualifier = target?.attributes['state-qualifier'] ?? unit.attributes.subState ?? '';
  const phrase = own('confirmed');
  const stated = [
    /reject/i.test(qualifier) ? qualifier : undefined,
    trados && (trados.attributes.conf ?? 'Unspecified'),
    own('status'),
    phrase && (/^(?:0|false)$/.test(phrase) ? 'Draft' : 'translated'),
    unit.attributes.approved === 'yes' ? 'translated' : undefined,
    target?.attributes.state ?? unit.attributes.state,
    unit.attributes.approved === 'no' || SUGGESTED.test(qualifier) ? 'Draft' : undefined,
  ];
  const verdicts = stated.map((status) => status && VERDICTS.find(([pattern]) => pattern.test(status))?.[1]);
  return {
    verdict: verdicts.find((verdict) => verdict !== undefined && verdict !== ''),
    locked: /^(?:true|locked|yes|1)$/i.test(trados?.attributes.locked ?? own('locked') ?? ''),
  };
}

/** The number that Trados or memoQ shows. Trados keeps its numbers when segments are merged or split ("3 a"). */
export function shownNumber(unit: XmlElement, mid?: string): number | undefined {
  const trados = descendants(unit, 'seg').at(0);
  const isMemoq = Object.keys(unit.attributes).some((key) => key.startsWith('mq:'));
  const id = trados ? (mid ?? trados.attributes.id) : isMemoq ? unit.attributes.id : undefined;
  return Number(/^\d+(?=$|_x0020_| )/.exec(id ?? '')?.[0]) || undefined;
}

export function isTranslatable(unit: XmlElement): boolean {
  return inherited(unit, 'translate') !== 'no';
}

/** Phrase, which does, marks its files with its namespace. */
export function hasBracedTags({ parent, attributes }: XmlElement): boolean {
  if (parent) return hasBracedTags(parent);
  return Object.values(attributes).some((value) => value?.includes('memsource.com'));
}
