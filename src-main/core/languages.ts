/** Language tags: their canonical form, when two of them mean the same language, and what people call them. */
import { languageNamed } from './language-names.ts';
import { Problem } from './problem.ts';

const TAG = /^[a-z]{2,3}(?:[-_][a-z0-9]{1,8})*$/i;
/** Made on first use, since it takes a while and most threads name no language. */
let englishNames: Intl.DisplayNames | undefined;

function englishNameOf(tag: string): string | undefined {
  return (englishNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })).of(tag);
}

/** `en_us` gives `en-US`, and `fre` gives `fr`. Undefined for anything that is not shaped like a language tag. */
export function canonicalLanguage(tag: string): string | undefined {
  const trimmed = tag.trim();
  if (!TAG.test(trimmed)) return undefined;
  try {
    return Intl.getCanonicalLocales(trimmed.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The language meant by a tag or a name: "EN-us", "Français", "Portuguese (Brazil)", "Term [en]". */
export function resolveLanguage(name: string): string | undefined {
  const tag = canonicalLanguage(name);
  if (tag && isKnownTag(tag)) return tag;
  const named = languageNamed(name);
  if (named) return named;
  const bracketed = /[[(]([^[\]()]+)[\])]\s*$/.exec(name);
  return bracketed ? resolveLanguage(bracketed[1]) : undefined;
}

/** For a language that the user typed. Any well-formed tag will do, since Intl does not name every language. */
export function requireLanguage(name: string): string {
  const tag = resolveLanguage(name) ?? canonicalLanguage(name);
  if (tag) return tag;
  throw new Problem('usage', `"${name}" is not a language. Give a code such as en, fr or pt-BR.`);
}

/** Whether two canonical tags can mean the same language: `fr` matches `fr-FR`, but `pt-BR` is not `pt-PT`. */
export function languagesMatch(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [a.split('-'), b.split('-')];
  if (first[0] !== second[0]) return false;
  if (first.length === 1 || second.length === 1) return true;
  const [x, y] = [new Intl.Locale(a), new Intl.Locale(b)];
  if (x.region && y.region && x.region !== y.region) return false;
  return x.maximize().script === y.maximize().script;
}

/** The tags among `available` that a request for `wanted` covers. */
export function matchingLanguages(wanted: string, available: Iterable<string>): string[] {
  return [...available].filter((tag) => languagesMatch(wanted, tag));
}

/** The English name of a language, or its tag where it has none. */
export function languageName(tag: string): string {
  return (canonicalLanguage(tag) === tag && englishNameOf(new Intl.Locale(tag).baseName)) || tag;
}

/** "en-notes" and "to-do" are well-formed tags, but name no language that anyone writes in. */
function isKnownTag(tag: string): boolean {
  const { language, script, region } = new Intl.Locale(tag);
  const plain = [language, script, region].filter(Boolean).join('-');
  return plain === tag && language !== 'und' && englishNameOf(tag) !== undefined;
}

export interface Direction {
  from: string;
  to: string;
}

/** With canonical tags, so that `FR`, `fr` and `French` share one model and one queue. */
export function directionOf(input: Direction): Direction {
  const [from, to] = [requireLanguage(input.from), requireLanguage(input.to)];
  if (from === to) throw new Problem('usage', `Both languages are ${from}. Choose two different languages.`);
  return { from, to };
}

export function keyOf({ from, to }: Direction): string {
  return `${from} ${to}`;
}
