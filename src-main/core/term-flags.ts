/** How a glossary wants a term to be matched. Each flag is kept as a field, under the name that its file gave it. */
import type { Entry, EntryTerm, Field } from './entry.ts';

export const UNTRANSLATABLE: Field = { name: 'do not translate', value: 'yes' };

const keyOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}✓✔☑]/gu, '');

/** Without its point, a spreadsheet's 1.0 is 10. */
const YES = /^(?:true|yes|y|x|10?|vrai|oui|wahr|ja|s[ií]|sim|verdadero|vero|tak|да|是|[✓✔☑])$/u;
const NO = /^(?:false|no|n|00?|faux|non|falsch|nein|não|falso|nee|nie|нет|否)$/u;

const CASE_HEADING = /^(?:term|is)?(?:casesensitiv(?:e|ity)|matchcase|exactcase|case)$/;
/** memoQ's "permissive" is its default, and so says nothing of the term. */
const CASE_VALUE = /^(?:casesense|(?:case)?sensitive)$/;

const KEEP =
  'donottranslate|donttranslate|nottobetranslated|notranslate|(?:un|non|not)translatable|nepastraduire|nichtübersetzen|notraducir|nontradurre|nãotraduzir|nietvertalen';
const SAYS_KEEP = new RegExp(`^(?:${KEEP})$`, 'u');
/** "DNT" is also a tumour and an explosive, so it counts only where a flag is expected. */
const KEEP_FLAG = new RegExp(`^(?:is)?(?:${KEEP}|dnt|readonly)$`, 'u');
const TRANSLATE_HEADING = /^(?:is)?(?:translatable|translate|translationneeded|translationnote)$/;
/** The fields that hold a list of flags: memoQ's, Weblate's, and a status that is none of ours. */
const LIST_HEADING = /^(?:terminfo|(?:weblate)?flags|(?:term|usage)?(?:status|type))$/;

function flagsIn({ name, value }: Field): string[] {
  return LIST_HEADING.test(keyOf(name)) ? value.split(/[;,]/).map(keyOf) : [];
}

function saysCaseSensitive(field: Field): boolean {
  if (!CASE_HEADING.test(keyOf(field.name))) return flagsIn(field).some((flag) => CASE_VALUE.test(flag));
  return (
    CASE_VALUE.test(keyOf(field.value)) || (keyOf(field.name) !== 'case' && YES.test(keyOf(field.value)))
  );
}

function saysUntranslatable(field: Field): boolean {
  const [name, value] = [keyOf(field.name), keyOf(field.value)];
  if (KEEP_FLAG.test(name)) return YES.test(value) || KEEP_FLAG.test(value);
  if (TRANSLATE_HEADING.test(name)) return NO.test(value) || KEEP_FLAG.test(value);
  return flagsIn(field).some((flag) => KEEP_FLAG.test(flag));
}

/** A flag of the entry covers all its terms. */
export function isCaseSensitive(entry: Pick<Entry, 'fields'>, term: Pick<EntryTerm, 'fields'>): boolean {
  return [entry, term].some(({ fields }) => fields?.some(saysCaseSensitive));
}

/** It is said of the concept, wherever the file put it: its terms stay as they are in a language that it has none for. */
export function isUntranslatable(entry: Pick<Entry, 'fields' | 'note' | 'terms'>): boolean {
  return [entry, ...entry.terms].some(
    ({ fields, note }) => fields?.some(saysUntranslatable) === true || saysNotToTranslate(note ?? ''),
  );
}

/** Whether a note or a cell is just that instruction. */
export function saysNotToTranslate(text: string): boolean {
  return text.length < 30 && SAYS_KEEP.test(keyOf(text));
}

export function isFlagHeading(name: string): boolean {
  const key = keyOf(name);
  return key !== 'case' && [CASE_HEADING, KEEP_FLAG, TRANSLATE_HEADING].some((heading) => heading.test(key));
}
