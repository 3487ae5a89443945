/** Plants the errors that do harm in sound translations. The word lists are model-written. */
import type { Segment } from '../src-main/engine/proposal.ts';
import { mix, shuffledRange } from '../src-main/engine/text/hash.ts';

/** The spoiled translation, or undefined where this error cannot be made in it. `chance` is any number. */
export type Spoiler = (segment: Segment, chance: number) => string | undefined;

/** Two opposites in English, then each one's translation as a pattern and as the replacement for the other's. */
type Opposition = [english: [string, string], first: [string, string], second: [string, string]];

const ENGLISH = {
  side: ['left\\b', 'right\\b'],
  degree: ['hyper', 'hypo'],
  course: ['acute\\b', 'chronic\\b'],
} satisfies Record<string, [string, string]>;

const OPPOSITIONS: Record<string, Record<string, Opposition[]>> = {
  fr: {
    'left, right': [[ENGLISH.side, ['gauche(s?)\\b', 'gauche$1'], ['droite?(s?)\\b', 'droit$1']]],
    'hyper-, hypo-': [[ENGLISH.degree, ['hyper', 'hyper'], ['hypo', 'hypo']]],
    'acute, chronic': [[ENGLISH.course, ['aig[uü][eë]?(s?)', 'aiguë$1'], ['chronique(s?)', 'chronique$1']]],
    'other opposites': [
      [
        ['with\\b', 'without\\b'],
        ['avec\\b', 'avec'],
        ['sans\\b', 'sans'],
      ],
      [
        ['upper\\b', 'lower\\b'],
        ['supérieur', 'supérieur'],
        ['inférieur', 'inférieur'],
      ],
      [
        ['anterior\\b', 'posterior\\b'],
        ['antérieur', 'antérieur'],
        ['postérieur', 'postérieur'],
      ],
      [
        ['benign\\b', 'malignant\\b'],
        ['béni(?=g?n)', 'béni'],
        ['mali(?=g?n)', 'mali'],
      ],
      [
        ['proximal\\b', 'distal\\b'],
        ['proxima', 'proxima'],
        ['dista', 'dista'],
      ],
      [
        ['open\\b', 'closed\\b'],
        ['ouverte', 'ouverte'],
        ['fermée', 'fermée'],
      ],
    ],
  },
  es: {
    'left, right': [[ENGLISH.side, ['izquierd', 'izquierd'], ['derech', 'derech']]],
    'hyper-, hypo-': [[ENGLISH.degree, ['hiper', 'hiper'], ['hipo', 'hipo']]],
    'acute, chronic': [[ENGLISH.course, ['agud', 'agud'], ['crónic', 'crónic']]],
  },
  sv: {
    'left, right': [[ENGLISH.side, ['vänster', 'vänster'], ['höger', 'höger']]],
    'hyper-, hypo-': [[ENGLISH.degree, ['hyper', 'hyper'], ['hypo', 'hypo']]],
    'acute, chronic': [[ENGLISH.course, ['akut', 'akut'], ['kronisk', 'kronisk']]],
  },
  ru: {
    'left, right': [[ENGLISH.side, ['лев', 'лев'], ['прав', 'прав']]],
    'hyper-, hypo-': [[ENGLISH.degree, ['гипер', 'гипер'], ['гипо', 'гипо']]],
    'acute, chronic': [
      [ENGLISH.course, ['острый', 'острый'], ['хронический', 'хронический']],
      [ENGLISH.course, ['острая', 'острая'], ['хроническая', 'хроническая']],
    ],
  },
  zh: {
    'left, right': [[ENGLISH.side, ['左', '左'], ['右', '右']]],
    'hyper-, hypo-': [[ENGLISH.degree, ['高', '高'], ['低', '低']]],
    'acute, chronic': [[ENGLISH.course, ['急性', '急性'], ['慢性', '慢性']]],
  },
};

const atWordStart = (pattern: string): RegExp => new RegExp(`(?<![\\p{Ll}\\p{Lu}])${pattern}`, 'iu');

function pick<Item>(items: readonly Item[], chance: number): Item | undefined {
  return items[chance % items.length];
}

function reversing(oppositions: readonly Opposition[]): Spoiler {
  return ({ source, target }, chance) => {
    const spoiled = oppositions.flatMap(([english, ...sides]) =>
      [0, 1].flatMap((side) => {
        const own = atWordStart(sides[side][0]);
        if (!atWordStart(english[side]).test(source) || !own.test(target)) return [];
        const text = target.replace(own, sides[1 - side][1]);
        return /^\p{Lu}/u.test(target) ? text[0].toUpperCase() + text.slice(1) : text;
      }),
    );
    return pick(spoiled, chance);
  };
}

/** Changes one match of a pattern that both sides have. */
function changing(pattern: RegExp, change: (text: string, chance: number) => string): Spoiler {
  return ({ source, target }, chance) => {
    const own: string[] = source.match(pattern) ?? [];
    const found = pick(
      [...target.matchAll(pattern)].filter(([text]) => own.includes(text)),
      chance,
    );
    if (!found) return undefined;
    const { 0: text, index } = found;
    return target.slice(0, index) + change(text, mix(chance, 1)) + target.slice(index + text.length);
  };
}

function another(choices: readonly string[]): (text: string, chance: number) => string {
  return (text, chance) =>
    pick(
      choices.filter((choice) => choice !== text),
      chance,
    )!;
}

/** For translations from English into `language`. */
export function spoilersFor(language: string): Record<string, Spoiler> {
  const opposites = Object.entries(OPPOSITIONS[language]).map(([kind, each]) => [kind, reversing(each)]);
  return {
    ...(Object.fromEntries(opposites) as Record<string, Spoiler>),
    letter: changing(/(?<![\p{Ll}\p{Lu}\d]|^)[A-E](?![\p{Ll}\p{Lu}'’])/gu, another([...'ABCDE'])),
    number: changing(/\d+|\b(?:I{1,3}|IV)\b/g, (text, chance) =>
      /\d/.test(text)
        ? String(Number(text) + 1 + (chance % 3))
        : another(['I', 'II', 'III', 'IV'])(text, chance),
    ),
  };
}

export type Planted<Each> = Each & { fault?: string };

/** Up to `most` errors of each kind, the first kinds first, and one to a segment. */
export function plant<Each extends Segment>(
  sound: readonly Each[],
  spoilers: Record<string, Spoiler>,
  most: number,
  seed: number,
): Planted<Each>[] {
  const segments: Planted<Each>[] = sound.map((segment) => ({ ...segment }));
  Object.entries(spoilers).forEach(([fault, spoil], kind) => {
    let left = most;
    for (const at of shuffledRange(segments.length, seed + kind)) {
      const target = left > 0 && !segments[at].fault && spoil(segments[at], mix(seed, at));
      if (!target) continue;
      Object.assign(segments[at], { target, fault });
      left--;
    }
  });
  return segments;
}

/** Slips a column by one row, in `blocks` places of `rows` rows each: the last row gets the first one's translation. */
export function slip<Each extends Segment>(
  segments: Planted<Each>[],
  blocks: number,
  rows: number,
  seed: number,
): void {
  for (const first of shuffledRange(segments.length - rows, seed)) {
    const block = segments.slice(first, first + rows);
    if (block.some(({ fault }) => fault)) continue;
    if (blocks-- === 0) return;
    const targets = block.map(({ target }) => target);
    block.forEach((row, at) =>
      Object.assign(row, { target: targets[(at + 1) % rows], fault: 'slipped row' }),
    );
  }
}
