/** Changes of ending that go together on both sides, such as acid : acids :: acide : acides. */

export const SHORTEST_STEM = 3;
const MOST_FORMS = 2;
const LEAST_FORM_SHARE = 0.08;

/** A source word in `from` has a form in `to`. `targets` counts how its translation changes, by its last letter. */
export interface EndingChange {
  from: string;
  to: string;
  words: number;
  targets: Map<string, Map<string, number>>;
}

/** The words that this one may be a form of. */
export function basesOf(
  inflections: readonly EndingChange[],
  word: string,
): { base: string; inflection: EndingChange }[] {
  return inflections
    .filter(({ to }) => word.endsWith(to) && word.length - to.length >= SHORTEST_STEM)
    .map((inflection) => ({
      base: word.slice(0, word.length - inflection.to.length) + inflection.from,
      inflection,
    }));
}

/** What the translation of a base becomes when the base is inflected, likeliest first. */
export function carriedOver(
  { targets }: EndingChange,
  translation: string,
): { text: string; share: number }[] {
  const changes = [...(targets.get(translation.slice(-1)) ?? [])]
    .map(([change, count]) => ({ change: change.split(','), count }))
    .filter(({ change: [from] }) => translation.endsWith(from));
  const total = changes.reduce((sum, { count }) => sum + count, 1);
  const forms = changes
    .map(({ change: [from, to], count }) => ({
      text: translation.slice(0, translation.length - from.length) + to,
      share: count / total,
    }))
    .filter(({ share }) => share >= LEAST_FORM_SHARE)
    .sort((a, b) => b.share - a.share);
  return forms.length > 0 ? forms.slice(0, MOST_FORMS) : [{ text: translation, share: LEAST_FORM_SHARE }];
}
