/** Gathers how a language writes quantities and its other closed sets: from CLDR, from its number words and from its file. */
import { memoised } from '../../core/memoise.ts';
import { fold } from '../text/fold.ts';
import type { Prose } from './facts.ts';
import { factsOf } from './index.ts';
import {
  INTERNATIONAL,
  METRIC_SYMBOLS,
  type MetricNames,
  MONTHS,
  type Phrases,
  type Sense,
  TIMES,
} from './senses.ts';
import { type Speller, SPELLERS } from './spellers.ts';

export interface Phrase {
  /** It may have `*`, and no other sign of `Phrases`. */
  text: string;
  meaning: Sense | number;
  isWeak: boolean;
}

export interface Notation {
  /** Both are absent where the language is not known. */
  decimal?: string;
  group?: string;
  /** Whether 03/04/2020 is in March. Absent where that depends on a region that was not named. */
  isMonthFirst?: boolean;
  phrases: Phrase[];
  /** Absent where the language's file has none. Then a word that is not among the phrases may mean anything. */
  prose?: Prose;
}

const CLDR_UNITS: Phrases = {
  ...Object.fromEntries(TIMES.map((unit) => [unit, unit])),
  g: 'gram',
  kg: 'kilogram',
  ml: 'milliliter',
  l: 'liter',
  mm: 'millimeter',
  cm: 'centimeter',
  percent: 'percent',
  celsius: 'celsius',
};
/** Between them, they take every plural form. */
const SAMPLES = [1, 2, 5, 11, 1.5];
const LAST_ORDINAL = 31;

function expand(pattern: string): string[] {
  const found = /\(([^()]*)\)/.exec(pattern);
  if (!found) return [pattern];
  return found[1].split('|').flatMap((choice) => expand(pattern.replace(found[0], choice)));
}

function phrasesIn(table: Phrases): Phrase[] {
  return Object.entries(table).flatMap(([key, list = '']) =>
    list.split(', ').flatMap((pattern) =>
      expand(pattern.replace(/^\?/, '')).map((text) => ({
        text,
        meaning: /^\d/.test(key) ? Number(key) : (key as Sense),
        isWeak: pattern.startsWith('?'),
      })),
    ),
  );
}

function metricUnits({ prefixes, bases }: MetricNames): Phrases {
  return Object.fromEntries(
    Object.entries({ '': '', ...prefixes }).flatMap(([prefix, start]) =>
      Object.entries(bases).map(([base, end]) => [prefix + base, start + end]),
    ),
  );
}

const phraseOf = (text: string, meaning: Sense | number, isWeak = false): Phrase => ({
  text: fold(text),
  meaning,
  isWeak,
});

function partsOf(format: Intl.NumberFormat, values: readonly number[], type: string): string[] {
  const parts = values.flatMap((value) => format.formatToParts(value));
  return [...new Set(parts.filter((part) => part.type === type).map(({ value }) => value))];
}

function unitsInCldr(tag: string): Phrase[] {
  return Object.entries(CLDR_UNITS).flatMap(([sense, unit]) =>
    partsOf(new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' }), SAMPLES, 'unit').map(
      (text) => phraseOf(text, sense as Sense),
    ),
  );
}

/** Million, lakh, 万. */
function scalesInCldr(tag: string): Phrase[] {
  const format = new Intl.NumberFormat(tag, {
    notation: 'compact',
    compactDisplay: 'long',
    numberingSystem: 'latn',
  });
  return [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]
    .filter((scale) => partsOf(format, [2 * scale], 'integer').join() === '2')
    .flatMap((scale) =>
      partsOf(
        format,
        [1, 2, 5, 1.5].map((times) => times * scale),
        'compact',
      ).flatMap((text) => [phraseOf(text, scale), phraseOf(text, 'scale')]),
    );
}

/** Alone, and in the case that they have in a date. */
function monthsInCldr(tag: string): Phrase[] {
  const formats = [{}, { day: 'numeric' } as const].map(
    (day) => new Intl.DateTimeFormat(tag, { ...day, month: 'long', calendar: 'gregory' }),
  );
  return MONTHS.flatMap((month, at) =>
    formats
      .flatMap((format) => format.formatToParts(new Date(2021, at, 15)))
      .filter(({ type, value }) => type === 'month' && /^[\p{L}\p{M}]{3,}$/u.test(value))
      .map(({ value }) => phraseOf(value, month)),
  );
}

function numberWords({ toCardinal, toOrdinal }: Speller, prose?: Prose): Phrase[] {
  // Beyond a hundred, those of several words are added up when they are read.
  const joinsHundreds = !toCardinal(121).includes(' ');
  const cardinals = Array.from({ length: 1000 }, (_, value) => value)
    .filter((value) => value < 100 || value % 100 === 0 || joinsHundreds)
    .map((value) => ({ value, text: toCardinal(value) }))
    .filter(({ value, text }) => value < 100 || !text.includes(' '))
    .map(({ value, text }) => phraseOf(text, value, !prose));
  const ordinals = Array.from({ length: LAST_ORDINAL }, (_, at) => at + 1).flatMap((value) => {
    const [word, endings] = [toOrdinal(value), prose?.ordinalEndings ?? []];
    const own = endings.find((ending) => word.endsWith(ending));
    const forms =
      own === undefined ? [word] : endings.map((each) => word.slice(0, word.length - own.length) + each);
    return forms.flatMap((text) => [phraseOf(text, value, true), phraseOf(text, 'ordinal')]);
  });
  return [...cardinals, ...ordinals];
}

function isMonthFirstIn(tag: string): boolean | undefined {
  if (tag === 'en') return undefined;
  const order = new Intl.DateTimeFormat(tag).formatToParts(0).map(({ type }) => type);
  return order[0] === 'year' ? undefined : order[0] === 'month';
}

/** The empty tag stands for any language. */
export const notationOf = memoised((tag): Notation => {
  const [prose, speller] = [factsOf(tag)?.prose, SPELLERS.get(tag.split('-')[0])];
  const tables = [METRIC_SYMBOLS, ...(prose?.metric ?? [])].map(metricUnits);
  const phrases = [INTERNATIONAL, ...tables, prose?.phrases ?? {}].flatMap(phrasesIn);
  if (tag === '' || Intl.NumberFormat.supportedLocalesOf(tag).length === 0) return { phrases };
  const format = new Intl.NumberFormat(tag, { numberingSystem: 'latn' });
  const [[decimal], [group]] = ['decimal', 'group'].map((type) => partsOf(format, [1_234_567.5], type));
  return {
    decimal,
    group,
    isMonthFirst: isMonthFirstIn(tag),
    prose,
    phrases: [
      ...phrases,
      ...(prose ? [] : unitsInCldr(tag)),
      ...scalesInCldr(tag),
      ...monthsInCldr(tag),
      ...(speller ? numberWords(speller, prose) : []),
    ],
  };
});
