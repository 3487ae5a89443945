/** Finds a word of a closed set that has become another of that set: left and right, day and week, two routes. */
import type { Sense } from '../languages/senses.ts';
import type { Mention } from './mentions.ts';
import { firmUsesOf, type Reading, usesOf } from './reading.ts';

export interface Exchange {
  own: Mention;
  other: Mention;
}

/** More uses of one sense than this are not compared place by place. */
const MOST_COMPARED = 10;

/** The uses of a sense that are left when the other side's have each taken the nearest. */
function surplusOf(
  sense: Sense,
  own: Reading,
  other: Reading,
  isSettled: (mention: Mention) => boolean,
): Mention[] {
  const [left, all] = [firmUsesOf(own, sense), usesOf(other, sense)].map((uses) =>
    uses.filter((use) => !isSettled(use)),
  );
  // A word that only may have the sense stands first for one of its like. Denials take too many forms for that.
  const spare = all
    .filter(({ firm }) => !firm.includes(sense))
    .slice(0, usesOf(own, sense).length - firmUsesOf(own, sense).length);
  const others = sense === 'without' ? all : all.filter((use) => !spare.includes(use));
  if (left.length <= others.length) return [];
  if (left.length > MOST_COMPARED) return left.slice(-1);
  for (const { start } of others) {
    const distances = left.map((use) =>
      Math.abs(use.start / own.written.length - start / other.written.length),
    );
    left.splice(distances.indexOf(Math.min(...distances)), 1);
  }
  return left;
}

/** The source must have one sense more often, and the translation another. Either alone is only a rewording. */
export function exchangeIn(
  set: readonly Sense[],
  source: Reading,
  target: Reading,
  isSettled: (mention: Mention) => boolean = () => false,
): Exchange | undefined {
  if (!set.some((sense) => source.uses.has(sense))) return undefined;
  const held = ({ uses }: Reading): Sense[] => set.filter((sense) => uses.has(sense));
  const lost = held(source).flatMap((sense) => surplusOf(sense, source, target, isSettled));
  if (lost.length === 0) return undefined;
  const gained = held(target).flatMap((sense) => surplusOf(sense, target, source, isSettled));
  const distance = ({ own, other }: Exchange): number =>
    Math.abs(own.start / source.written.length - other.start / target.written.length);
  return lost
    .flatMap((own) => gained.map((other) => ({ own, other })))
    .filter(
      ({ own, other }) => !set.some((sense) => own.senses.includes(sense) && other.senses.includes(sense)),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
