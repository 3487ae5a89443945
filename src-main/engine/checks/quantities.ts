/** Reads each quantity of a text whole: its number in digits or words, its sign and bound, its unit and denominators. */
import type { Notation } from '../languages/notation.ts';
import { MONTHS, type Sense, SIZES, TIMES, type Unit } from '../languages/senses.ts';
import { isUnspaced, isWord } from '../text/tokens.ts';
import { type Figure, figuresOf, valueKey } from './figures.ts';
import { isUnit, type Mention } from './mentions.ts';

export interface Quantity extends Figure {
  /**
   * A `possible` one may be an article, an ordinal or a part of a word. An `implied` one is the 1 of "daily", or the 3 of
   * "March".
   */
  form: 'digits' | 'words' | 'possible' | 'implied';
  /** The first and the last of its number's mentions. Absent for a code. */
  place?: [first: number, last: number];
  unit?: Mention;
  /** Whether that is the unit of the next number, as in "5 to 10 mg". */
  sharesUnit?: boolean;
  per: Mention[];
  /** Equal for the same amount in other units. */
  amounts: string[];
  /** The other end of the range that it opens. */
  upTo?: Quantity;
  isOrdinal?: boolean;
  isMonth?: boolean;
  minus?: Mention;
  bound?: Mention;
}

/** A number is stated where nothing else can be meant. */
export const isStated = ({ form }: Quantity): boolean => form === 'digits' || form === 'words';
export const unitsOf = (mention: Mention | undefined): Unit[] => mention?.senses.filter(isUnit) ?? [];

/** "Less than about 5". */
const BOUND_REACH = 2;
/** "5th of March". */
const DATE_REACH = 3;
const IS_MONTH = new Set<Sense>(MONTHS);
const IS_TIME = new Set<Sense>(TIMES);

const has = (mention: Mention | undefined, sense: Sense): boolean => mention?.senses.includes(sense) ?? false;
const isDigits = (mention: Mention | undefined): boolean => /^\p{N}/u.test(mention?.text ?? '');
const sum = (parts: readonly number[]): number => parts.reduce((all, part) => all + part, 0);

export function asQuantity(
  { text, start, end, shape, values, runs }: Figure,
  form: Quantity['form'],
): Quantity {
  return { text, start, end, shape, values, runs, form, per: [], amounts: [] };
}

/** Adds up the words that go on from a number: two hundred and five, 1.2 million, 二十五. */
function continued(
  mentions: readonly Mention[],
  from: number,
  first: number,
): { value: number; last: number } {
  let [parts, last] = [[first], from];
  while (!mentions[last].firm.some(isUnit)) {
    const [before, top] = [mentions[last], parts.at(-1)!];
    const isJoined = has(mentions[last + 1], 'and') || mentions[last + 1]?.number?.value === 0;
    let at = last + (isJoined ? 2 : 1);
    if (isJoined && mentions[at]?.number?.value === 1 && mentions[at + 1]?.number?.value === 0.5) at++;
    const next = mentions.at(at);
    const isHanDigits =
      isDigits(next) && has(before, 'scale') && isUnspaced(before.text) && before.end === next?.start;
    const value = isHanDigits ? Number(next.text) : next?.number?.value;
    if (!value || (next?.number?.isFirm === false && value !== 0.5)) break;
    if (!isJoined && has(next, 'scale') && (top < value || has(before, 'scale') || value >= 1000)) {
      const smaller = top >= value && !has(before, 'scale') ? [top] : parts.filter((part) => part < value);
      parts = [...parts.slice(0, parts.length - smaller.length), (sum(smaller) || 1) * value];
    } else if (value === 0.5 && isJoined) parts.push(value);
    else if (
      !isDigits(before) &&
      top >= 10 &&
      top % 10 ** String(value).length === 0 &&
      (!isJoined || top >= 100)
    )
      parts.push(value);
    else break;
    last = at;
  }
  return { value: sum(parts), last };
}

/** A capital is no metre, gram or day: 5 mM, 21 G, 3D. */
function isUnitAt(written: string, mention: Mention | undefined): mention is Mention {
  if (!mention?.senses.some(isUnit) || has(mention, 'afternoon')) return false;
  const text = written.slice(mention.start, mention.end);
  return (
    !/^(?:[DGHJMS]|\p{Ll}M)$/u.test(text) && !(text.length === 1 && /['’]/.test(written[mention.end] ?? ''))
  );
}

function amountsOf({ values, unit, per }: Quantity): string[] {
  const below = per.flatMap((each) => Object.entries(SIZES.get(unitsOf(each)[0])!).slice(0, 1)).sort();
  const divisor = below.reduce((product, [, size]) => product * size, 1);
  return unitsOf(unit).flatMap((each) =>
    Object.entries(SIZES.get(each)!).flatMap(([base, size]) =>
      values.map(
        (value) =>
          `${valueKey((Number(value) * size) / divisor)} ${[base, ...below.map(([name]) => name)].join('/')}`,
      ),
    ),
  );
}

/** Returns the place of the last mention that belongs to the quantity. */
function readUnit(quantity: Quantity, written: string, mentions: readonly Mention[], last: number): number {
  const isWithin = quantity.form !== 'digits' && mentions[last].senses.some(isUnit);
  const next = mentions.at(last + 1);
  const isLinked =
    next?.text === '-' || (has(next, 'of') && (has(mentions[last], 'scale') || isUnspaced(next!.text)));
  let at = isWithin ? last : last + (isLinked ? 2 : 1);
  if (!isUnitAt(written, mentions[at]) || (!isWithin && mentions[at].number?.isFirm)) return last;
  quantity.unit = mentions[at];
  for (;;) {
    // The 2 of m².
    const slash =
      at + (/^[23²³]$/.test(mentions[at + 1]?.text) && mentions[at + 1].start === mentions[at].end ? 2 : 1);
    if (!has(mentions[slash], 'per') || !isUnitAt(written, mentions[slash + 1])) return at;
    quantity.per.push(mentions[(at = slash + 1)]);
  }
}

function boundOf(mentions: readonly Mention[], first: number, last: number): Mention | undefined {
  for (let at = first - 1; at >= Math.max(0, first - BOUND_REACH); at--) {
    if (mentions[at].firm.some((sense) => sense === 'more' || sense === 'less')) return mentions[at];
    if (!isWord(mentions[at].text) || isDigits(mentions[at])) break;
  }
  const next = mentions.at(last + 1);
  return has(next, 'orMore') || has(next, 'orLess') ? next : undefined;
}

/** A dash is a sign where it touches its number and joins it to nothing. */
function minusOf(mentions: readonly Mention[], first: number, afterQuantity: boolean): Mention | undefined {
  const [before, sign]: (Mention | undefined)[] = [mentions[first - 2], mentions[first - 1]];
  if (sign?.text !== '-') return sign?.firm.includes('minus') && !afterQuantity ? sign : undefined;
  const isJoining =
    before?.end === sign.start && /[\p{L}\p{N})%.]$/u.test(before.text) && !isUnspaced(before.text);
  return sign.end === mentions[first].start && !isJoining && !afterQuantity ? sign : undefined;
}

/** The number that a mention opens, if any. */
function numberAt(
  written: string,
  mentions: readonly Mention[],
  at: number,
  figure?: Figure,
): Quantity | undefined {
  const { start, number, senses, firm } = mentions[at];
  const made = (value: number, last: number, form: Quantity['form']): Quantity => {
    const { end } = mentions[last];
    // A half is 50%.
    const values = [valueKey(value), ...(value === 0.5 && form !== 'digits' ? ['50'] : [])];
    const quantity = asQuantity(
      { text: written.slice(start, end), start, end, shape: 'number', values, runs: [] },
      form,
    );
    quantity.place = [at, last];
    return quantity;
  };
  if (figure) {
    let end = at;
    while (mentions[end].end < figure.end) end++;
    const { value, last } = continued(mentions, end, Number(figure.values.at(-1)));
    if (last > end && Number.isFinite(value)) return made(value, last, 'digits');
    const isExponent =
      /^[23²³]$/.test(figure.text) &&
      mentions[at - 1]?.end === start &&
      /^[cm]?m$/.test(mentions[at - 1].text);
    const quantity = asQuantity(figure, isExponent ? 'implied' : 'digits');
    quantity.place = [at, end];
    return quantity;
  }
  if (number) {
    const isArticle = !number.isFirm && !has(mentions[at + 1], 'scale');
    const { value, last } =
      isArticle && number.value !== 1
        ? { value: number.value, last: at }
        : continued(mentions, at, number.value);
    // One Han numeral is as often a part of a word, and "thousands" are no number.
    const isLone = last === at && (isUnspaced(mentions[at].text) || firm.includes('scale'));
    const isCounted = mentions[at + (has(mentions[at + 1], 'of') ? 2 : 1)]?.firm.some(isUnit);
    const isFirm =
      last > at || (number.isFirm && (!isLone || (isCounted && mentions[at - 1]?.text !== '第')));
    const quantity = made(value, last, isFirm ? 'words' : 'possible');
    quantity.isOrdinal = senses.includes('ordinal');
    return quantity;
  }
  const month = senses.find((sense) => IS_MONTH.has(sense));
  if (month && mentions.slice(Math.max(0, at - DATE_REACH), at + DATE_REACH).some(isDigits))
    return { ...made([...IS_MONTH].indexOf(month) + 1, at, 'implied'), isMonth: true };
  return firm.some((sense) => IS_TIME.has(sense)) && !/^[a-z]$/.test(mentions[at].text)
    ? made(1, at, 'implied')
    : undefined;
}

/** The values as what follows changes them: 2 pm, 30 MU. */
function valuesBefore({ values }: Quantity, rest: string): string[] {
  const value = Number(values.at(-1));
  if (/^ ?M ?(?:I?U|UI|I?\.?E)\b/.test(rest)) return [valueKey(value * 1e6)];
  return /^(?::\d\d)? ?p\.?m\b/i.test(rest) && value < 12 ? [...values, valueKey(value + 12)] : values;
}

/** In the order of the text, which is tidy and as written. The codes come last. */
export function quantitiesOf(written: string, mentions: readonly Mention[], notation: Notation): Quantity[] {
  const figures = figuresOf(written, notation);
  if (figures.length === 0 && !mentions.some(({ number, firm }) => number ?? firm.some(isUnit))) return [];
  const digits = new Map(figures.filter(({ shape }) => shape === 'number').map((each) => [each.start, each]));
  const quantities: Quantity[] = [];
  /** Where the last stated quantity ended, and the last unit. */
  let [previous, reached, unitAt] = [undefined as Quantity | undefined, -1, -1];
  for (let at = 0; at < mentions.length; at++) {
    const figure = digits.size > 0 ? digits.get(mentions[at].start) : undefined;
    if (!figure && !mentions[at].number && mentions[at].senses.length === 0) continue;
    const quantity = figure || at !== unitAt ? numberAt(written, mentions, at, figure) : undefined;
    if (!quantity) continue;
    const [first, last] = quantity.place!;
    const isInCode = /[A-PR-WYZa-pr-wyz]/.test(written[quantity.start - 1] ?? '');
    const end = isInCode ? last : readUnit(quantity, written, mentions, last);
    if (quantity.unit && isStated(quantity)) unitAt = mentions.indexOf(quantity.unit, last);
    quantities.push(quantity);
    at = last;
    // Une heure et demie.
    if (
      quantity.unit &&
      has(mentions[end + 1], 'and') &&
      mentions[end + 2]?.number?.value === 0.5 &&
      !mentions[end + 3]?.firm.some(isUnit)
    ) {
      quantity.values = [valueKey(Number(quantity.values[0]) + 0.5)];
      quantity.form = 'words';
      at = end + 2;
    }
    if (!isStated(quantity)) continue;
    quantity.values = valuesBefore(quantity, written.slice(quantity.end, quantity.end + 10));
    quantity.bound = boundOf(mentions, first, end);
    const link = previous && first === reached + 2 ? mentions[first - 1] : undefined;
    quantity.minus = minusOf(mentions, first, link !== undefined);
    // The places in a chemical's name are no range: (1-3)-β-glucan.
    if (previous && has(link, 'to') && !/^\)-/.test(written.slice(quantity.end, quantity.end + 2)))
      previous.upTo = quantity;
    const isListed = has(link, 'to') || has(link, 'and');
    // 6 mg or 8 mg a day.
    if (previous && isListed && previous.unit?.text === quantity.unit?.text && previous.per.length === 0)
      previous.per = quantity.per;
    if (previous && isListed && !previous.unit) {
      Object.assign(previous, { unit: quantity.unit, per: quantity.per, sharesUnit: true });
      // 2 to 3 million.
      const scale = has(mentions[last], 'scale') ? mentions[last].number!.value : 1;
      if (scale > 1) previous.values = [...previous.values, valueKey(Number(previous.values[0]) * scale)];
    }
    [previous, reached] = [quantity, end];
  }
  for (const quantity of quantities) if (quantity.unit) quantity.amounts = amountsOf(quantity);

  const units = quantities.flatMap(({ unit, per }) => (unit ? [unit, ...per] : []));
  const codes = figures.filter(
    ({ shape, start }) =>
      shape !== 'number' && !units.some((unit) => unit.start <= start && start < unit.end),
  );
  return [...quantities, ...codes.map((code) => asQuantity(code, 'digits'))];
}
