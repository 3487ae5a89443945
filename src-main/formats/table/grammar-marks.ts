/** Reads the grammar that dictionaries and glossaries put after a term: "biopsie (n.f.)", "Niere {f}", "renal adj.". */
import type { CellTerm } from './cell-marks.ts';

const GENDERS: [RegExp, string][] = [
  [/^(?:m|masc|masculine?|masculino|der|м)$/, 'masculine'],
  [/^(?:f|f[eé]m|f[eé]minine?|femenino|die|ж)$/, 'feminine'],
  [/^(?:nt|neut|neutr|neuter|neutre|das|het|ср)$/, 'neuter'],
];
const PARTS_OF_SPEECH: [RegExp, string][] = [
  [/^(?:noun|nom|subst|sust|сущ)$/, 'noun'],
  [/^(?:v|vb|vt|vi|vtr|verb[eo]?|гл)$/, 'verb'],
  [/^(?:adj|agg|adjective|adjectif|adjetivo|adjektiv|прил)$/, 'adjective'],
  [/^(?:adv|adverbe?)$/, 'adverb'],
];
const PLURAL = /^(?:pl|plur|plural|pluriel|мн)$/;
/** These say nothing that is kept. */
const FILLERS = /^(?:sg|sing|inv|tr|intr|loc|ou|or|et|р)$/;
/** In these, a lone "n" is the neuter and not a noun. */
const HAS_NEUTER = /^(?:de|nl|pl|cs|sk|sl|hr|sr|ru|uk|bg|el|la|ro|is|sv|da|n[obn])(?:-|$)/;
/** Without brackets only what cannot be the last word of a term will do: "protein s" and "vitamin f" can. */
const AT_END =
  /^(.+?)(?:,? [([{<]([\p{Ll}. /,]{1,20}|Noun|Verb|Adj\.?|Adjective)[)\]}>]|,? ((?:[ns]\. ?[mf]|adj|adv)\.(?: ?pl\.)?|n[mf](?:pl)?)|, ([mfn]\.?|der|die|das))$/u;

export function withoutGrammar(text: string, language: string): CellTerm | undefined {
  const [, bare, ...forms] = AT_END.exec(text) ?? [];
  const mark = forms.find(Boolean);
  // After a number, "nm" and "m" are units.
  if (!mark || (mark !== forms[0] && /\d$/.test(bare))) return undefined;
  const words = mark
    .toLowerCase()
    .split(/[. /,]+/)
    .filter(Boolean)
    .flatMap((word) => /^([ns])?([mf])(pl)?$/.exec(word)?.slice(1).filter(Boolean) ?? [word]);
  const term: CellTerm = { text: bare, mark: text.slice(bare.length) };
  const genders = new Set<string>();
  const among = (list: [RegExp, string][], word: string): string | undefined =>
    list.find(([pattern]) => pattern.test(word))?.[1];
  for (const [index, word] of words.entries()) {
    const leads = index === 0 && words.length > 1 && !PLURAL.test(words[1]);
    const gender = word === 'n' && !leads && HAS_NEUTER.test(language) ? 'neuter' : among(GENDERS, word);
    const partOfSpeech = word === 'n' || (word === 's' && leads) ? 'noun' : among(PARTS_OF_SPEECH, word);
    if (gender) genders.add(gender);
    else if (partOfSpeech) term.partOfSpeech = partOfSpeech;
    else if (PLURAL.test(word)) term.fields = [{ name: 'grammaticalNumber', value: 'plural' }];
    else if (!FILLERS.test(word)) return undefined;
  }
  // English has no gender: "height (m)" is in metres.
  if (genders.size > 0 && /^en\b/.test(language)) return undefined;
  if (genders.size > 0)
    Object.assign(term, { gender: [...genders].join(' or '), partOfSpeech: term.partOfSpeech ?? 'noun' });
  return (term.partOfSpeech ?? term.fields) ? term : undefined;
}
