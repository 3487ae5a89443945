/**
 * Reads the Ding dictionary of German and English. A line has the two languages on either side of `::`. On each, `|`
 * parts the headword from its plural and its phrases, and `;` parts synonyms. Grammar is in braces, labels are in square
 * brackets, remarks in round ones, and an abbreviation is between slashes.
 */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { cleanTerm } from '../details.ts';
import { genderNamed } from '../vocabulary.ts';

export const DING = {
  name: 'Ding',
  credit: 'Ding dictionary, Frank Richter and contributors, GPL 2 or later',
  licence: 'GPL 2 or later',
};
export const ABBREVIATION_FIELD = 'abbreviation';

const MEDICAL_FIELDS = /\[(?:med|anat|pharm|biochem|chem|biol|psych)\.\]/;
/** Its labels for what has no place in a medical text. */
const UNFIT =
  /\[(?:ugs|coll|slang|vulg|pej|humor|poet|übtr|fig|veraltet|veraltend|obs|archaic|dated|alt|alte Rechtschreibung|Kindersprache|children's speech|prov|Sprw|Bayr|Norddt|Süddt|Mitteldt|Sc|Ir)\.?\]/;
const LESS_USUAL = /\[(?:Ös|Schw|selten|rare|geh|formal|hist)\.?\]/;
/** Any other label in small letters names a field, such as birds or mining. */
const OTHER_FIELD = /\[(?!geh|formal|selten|rare|adm|sci|statist)[a-z]/;
const ASIDES = /\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)|<[^<>]*>/g;
const ABBREVIATION = /(?<=\s)\/([^\s/][^/]*)\/(?=\s|;|$)/g;
/** A pattern with a gap, alternatives or a sentence: nothing that could be used as it is. */
const NOT_A_TERM = /[[\](){}<>/…:!?„“”"]|\.\.\.|\.(?:\s|$)|, /;
const LONGEST = { term: 6, word: 2 };

export function isDing(head: string): boolean {
  const lines = head.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const paired = lines.filter((line) => line.includes(' :: '));
  return paired.length > 0 && paired.length >= lines.length - 1 && /\{(?:[mfn]|pl|adj)\}/.test(head);
}

function withoutAsides(text: string): string {
  for (let before = ''; before !== text;) [before, text] = [text, text.replace(ASIDES, ' ')];
  return text;
}

/** A semicolon inside brackets or an abbreviation parts nothing. */
function synonymsIn(side: string): string[] {
  const hide = (aside: string): string => aside.replaceAll(';', ',');
  return side.replace(ABBREVIATION, hide).replace(ASIDES, hide).split(';');
}

function termsIn(side: string, language: string, longest: number, partOfSpeech?: string): EntryTerm[] {
  return synonymsIn(side).flatMap((written): EntryTerm[] => {
    const abbreviation = [...written.matchAll(ABBREVIATION)].at(0)?.[1].split(',')[0];
    const text = cleanTerm(withoutAsides(written.replace(ABBREVIATION, ' ')));
    if (text === '' || UNFIT.test(written) || NOT_A_TERM.test(text) || text.split(' ').length > longest)
      return [];
    const gender = genderNamed(/\{([mfn])\}/.exec(written)?.[1] ?? '');
    return [
      {
        language,
        text,
        partOfSpeech,
        gender,
        status: LESS_USUAL.test(written) ? 'admitted' : undefined,
        fields: abbreviation ? [{ name: ABBREVIATION_FIELD, value: cleanTerm(abbreviation) }] : undefined,
      },
    ];
  });
}

function partOfSpeechIn(german: string): string | undefined {
  if (/\{(?:[mfn](?:,[mfn])*|pl)\}/.test(german)) return 'noun';
  return german.includes('{adj}') ? 'adjective' : undefined;
}

/**
 * `medical`: all that stands under a label of medicine or chemistry. `general`: the nouns and adjectives of no field, in
 * their base form. The rest would only mislead.
 */
export function* readDing(text: Iterable<string>, part: 'medical' | 'general'): Generator<Entry> {
  for (const line of [...text].join('').split('\n')) {
    const [german, english] = line.split(' :: ').map((side) => side.split(' | '));
    if (line.startsWith('#') || german.length !== english?.length || /\{v[tir]?\}/.test(german[0])) continue;
    for (const [at, side] of german.entries()) {
      const labelled = `${german[0]} ${side}`;
      const partOfSpeech = partOfSpeechIn(side);
      const isMedical = MEDICAL_FIELDS.test(labelled);
      const isGeneral = !OTHER_FIELD.test(labelled) && partOfSpeech && !side.includes('{pl}');
      if (part === 'medical' ? !isMedical : isMedical || !isGeneral) continue;
      const longest = isMedical ? LONGEST.term : LONGEST.word;
      // A plural has no gender, and is no dictionary's form of a noun.
      const kind = side.includes('{pl}') ? undefined : partOfSpeech;
      const sides = [termsIn(english[at], 'en', longest, kind), termsIn(side, 'de', longest, kind)];
      const definition = cleanTerm(/\s\(([^()]+)\)\s*(?:\[[^\]]*\]\s*)*$/.exec(english[at])?.[1] ?? '');
      if (sides.every((terms) => terms.length > 0))
        yield { definition: definition || undefined, terms: sides.flat() };
    }
  }
}
