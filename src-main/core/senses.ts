/** Which sense a translation belongs to, as the window and the command line both must tell. */

interface Listed {
  kind: 'abbreviation' | 'definition';
  meaning: string;
  translations: string[];
  concept?: number;
}

/** How the text that a term came from bears on a sense. */
export const IN_CONTEXT = { given: 'as your text says', suggested: 'as your text suggests' };

function holds({ translations }: Pick<Listed, 'translations'>, text: string): boolean {
  return translations.some((each) => each.toLowerCase() === text.trim().toLowerCase());
}

export function sensesWith<Sense extends Listed>(senses: readonly Sense[], translation: string): Sense[] {
  return senses.filter((sense) => holds(sense, translation));
}

/**
 * The sense that accepting a translation accepts, where only one has it. Beside an entry that may well be of that sense,
 * a dictionary's is none: the translation is then one more synonym. `known` has the translations of each entry.
 */
export function acceptedSense<Sense extends Listed>(
  senses: readonly Sense[],
  translation: string,
  known: readonly (readonly string[])[],
): Sense | undefined {
  const others = senses.filter(({ concept }) => concept === undefined);
  const [sense, ...rivals] = sensesWith(others, translation) as (Sense | undefined)[];
  if (!sense || rivals.length > 0) return undefined;
  const isOfAnother = (entry: readonly string[]): boolean =>
    entry.some((text) => others.some((other) => holds(other, text))) &&
    !entry.some((text) => holds(sense, text));
  return sense.kind === 'abbreviation' || (senses.length > 1 && known.every(isOfAnother)) ? sense : undefined;
}
