/** Finds for each quantity of a source the one that stands for it in the translation. */
import { asQuantity, isStated, type Quantity, unitsOf } from './quantities.ts';

export type Pair = [own: Quantity, other: Quantity];

export interface Pairing {
  /** With the same number, or the same amount in other units. */
  same: Pair[];
  /** One seems to have become the other. */
  changed: Pair[];
  /** Stated on one side only. */
  dropped: Quantity[];
  added: Quantity[];
}

type Fit = (own: Quantity, other: Quantity) => boolean;

export const isSameNumber: Fit = (a, b) => a.values.some((value) => b.values.includes(value));
export const isSameAmount: Fit = (a, b) => a.amounts.some((amount) => b.amounts.includes(amount));
export const isSameUnit: Fit = (a, b) =>
  a.unit !== undefined &&
  b.unit !== undefined &&
  unitsOf(a.unit).some((unit) => b.unit!.senses.includes(unit));
const isSame: Fit = (a, b) => isSameNumber(a, b) || isSameAmount(a, b);

/** Takes from both lists those that go together, and returns them. */
function pairOff(own: Quantity[], others: Quantity[], fit: Fit): Pair[] {
  if (others.length === 0) return [];
  return [...own].flatMap((quantity): Pair[] => {
    const at = others.findIndex((other) => fit(quantity, other));
    return at < 0 ? [] : [[own.splice(own.indexOf(quantity), 1)[0], others.splice(at, 1)[0]]];
  });
}

/** Dates, times and lists are parted in many ways. Takes out those whose every run of digits is on the other side. */
function pairRuns(sides: [Quantity[], Quantity[]], loose: [Quantity[], Quantity[]]): void {
  if (!sides.flat().some(({ runs }) => runs.length > 0)) return;
  const parts = sides.map((side) =>
    side.map((each) => (each.runs.length > 0 ? each.runs.map((run) => asQuantity(run, 'digits')) : [each])),
  );
  const partners = new Map<Quantity, Quantity>();
  for (const [a, b] of pairOff(parts[0].flat(), parts[1].flat(), isSameNumber)) partners.set(a, b).set(b, a);
  // The month of a date may be a word, and the 00 of a full hour may go.
  const isFound = (part: Quantity, side: number): boolean =>
    partners.has(part) ||
    part.text === '00' ||
    loose[1 - side].some((each) => each.isMonth && isSameNumber(part, each));
  // The 5 of "0.5" accounts for no other 5.
  const broken = new Set(
    parts.flatMap((side, at) => side.filter((runs) => !runs.every((run) => isFound(run, at))).flat()),
  );
  sides.forEach((side, at) => {
    const kept = side.filter((_, place) =>
      parts[at][place].some((part) => broken.has(part) || broken.has(partners.get(part)!)),
    );
    side.splice(0, side.length, ...kept);
  });
}

/** "2-5" is not "2,5". */
function isRangeAsDecimal(range: Quantity, { runs, text }: Quantity): boolean {
  return (
    range.upTo !== undefined &&
    /^\d+[.,]\d+$/.test(text) &&
    runs[0].values[0] === range.values[0] &&
    runs[1].values[0] === range.upTo.values[0]
  );
}

/** "2 puffs every 8 hours" is not "8 puffs every 2 hours", though it has the same numbers. One such pair tells it. */
function crossedIn(own: readonly Quantity[], others: readonly Quantity[]): Pair[] {
  const kept = (some: readonly Quantity[], all: readonly Quantity[]): Quantity[] =>
    some.filter((a) => a.unit && !a.sharesUnit && all.some((b) => isSameNumber(a, b)));
  return pairOff(kept(own, others), kept(others, own), isSameUnit).slice(0, 1);
}

/** "Two weeks" is not "une semaine", nor "first" "troisième". Takes those that it pairs from `dropped` and `added`. */
function pairWithPossible(
  source: readonly Quantity[],
  target: readonly Quantity[],
  dropped: Quantity[],
  added: Quantity[],
): Pair[] {
  const [own, others] = [source, target].map((side) => side.filter(({ form }) => form === 'possible'));
  pairOff(own, others, isSameAmount);
  const lone = (some: Quantity[], all: readonly Quantity[]): Quantity[] =>
    some.filter((a) => a.isOrdinal && !all.some((b) => (b.isOrdinal || isStated(b)) && isSameNumber(a, b)));
  const [ordinals, otherOrdinals] = [lone(own, target), lone(others, source)];
  const isNumbered: Fit = (a, b) =>
    a.form !== 'words' && /^\d+$/.test(a.values.at(-1)!) && !isSameNumber(a, b);
  return [
    ...pairOff(ordinals, otherOrdinals, isNumbered),
    ...pairOff(dropped, otherOrdinals, isNumbered),
    ...pairOff(dropped, others, isSameUnit),
    ...pairOff(own, added, (a, b) => !a.isOrdinal && isSameUnit(a, b)),
  ];
}

export function pairQuantities(source: readonly Quantity[], target: readonly Quantity[]): Pairing {
  const [own, others] = [source.filter(isStated), target.filter(isStated)];
  const loose = [source, target].map((side) => side.filter((each) => !isStated(each))) as [
    Quantity[],
    Quantity[],
  ];
  const same = [
    ...pairOff(
      own,
      others,
      (a, b) =>
        isSameAmount(a, b) && a.minus?.text === b.minus?.text && a.bound?.firm[0] === b.bound?.firm[0],
    ),
    ...pairOff(own, others, isSameAmount),
    ...pairOff(own, others, (a, b) => isSameNumber(a, b) && (isSameUnit(a, b) || (!a.unit && !b.unit))),
  ];
  const crossed = crossedIn(own, others);
  same.push(
    ...pairOff(own, others, isSameNumber).filter(([a, b]) => !crossed.some(([x, y]) => a === x || b === y)),
  );
  const changed = [...crossed];

  for (const [a, b] of pairOff(own, others, (a, b) => isRangeAsDecimal(a, b) || isRangeAsDecimal(b, a))) {
    const [side, range] = isRangeAsDecimal(a, b) ? [own, a] : [others, b];
    if (side.includes(range.upTo!)) side.splice(side.indexOf(range.upTo!), 1);
    changed.push([a, b]);
  }
  const isDecimal = ({ runs }: Quantity): boolean => runs.length === 2;
  changed.push(...pairOff(own, others, (a, b) => isDecimal(a) && isDecimal(b)));
  pairRuns([own, others], loose);

  const inTarget = (a: Quantity): Quantity | undefined =>
    loose[1].find((b) => isSame(a, b) && (!a.unit || !b.unit || isSameAmount(a, b)));
  const inSource = (b: Quantity): Quantity | undefined =>
    loose[0].find((a) => isSame(a, b) && (!a.unit || !b.unit || isSameAmount(a, b)));
  // An article is too common to show that a number was kept, unless there is one for each side.
  const [excused, explained] = [new Set(own.filter(inTarget)), new Set(others.filter(inSource))];
  const change = (fit: Fit): number =>
    changed.push(...pairOff(own, others, (a, b) => fit(a, b) && !(excused.has(a) && explained.has(b))));
  change(isSameUnit);
  change((a, b) => a.shape === b.shape && a.shape !== 'acronym' && a.form === b.form);
  change(
    (a, b) =>
      !excused.has(a) && !explained.has(b) && [a, b].every(({ values }) => /^\d/.test(values.at(-1)!)),
  );

  same.push(...own.filter((a) => excused.has(a)).map((a): Pair => [a, inTarget(a)!]));
  same.push(...others.filter((b) => explained.has(b)).map((b): Pair => [inSource(b)!, b]));
  const [dropped, added] = [own.filter((a) => !excused.has(a)), others.filter((b) => !explained.has(b))];
  changed.push(...pairWithPossible(source, target, dropped, added));
  return { same, changed, dropped, added };
}
