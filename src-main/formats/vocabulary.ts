/** The many names that tools and people give to the same column, data category or value. */
import type { TermStatus } from '../core/entry.ts';
import type { ColumnRole } from '../core/exchange.ts';
import { memoised } from '../core/memoise.ts';
import { searchKey } from '../engine/text/fold.ts';

/** A name without case, accents, spaces or punctuation. */
export const nameKey = memoised((name) => searchKey(name).replace(/[^\p{L}\p{N}]/gu, ''));

const ROLES = indexed<ColumnRole>({
  term: `term terms terme termes termino terminos termine termo termi begriff benennung термин 术语 用語 name nom nombre
    label libelle word preferredterm preferredname tterm termin termen kifejezes terim термін όρος 術語 용어 مصطلح`,
  synonyms: `synonym synonyms synonyme synonymes sinonimo sinonimos sinonimi синонимы 同义词 synonymer synonyymi synonyymit
    synoniem synoniemen synonimy synonyma szinonima szinonimak 同義語`,
  forbidden: `forbidden termforbidden forbiddenterm forbiddenterms deprecatedterm donotuse isforbidden blacklist blacklisted banned
    prohibited deprecated interdit verboten prohibido vietato proibido verboden avoid toavoid rejectedterm
    notrecommended nepasutiliser aeviter termeinterdit nichtverwenden nousar noutilizar nonusare naousar`,
  id: 'id cid conceptid entryid identifier code cui key number num numero eid iateid',
  language: `language lang locale languagecode langue sprache idioma lingua lcode langcode taal sprak kieli jezyk jazyk
    nyelv язык 语言 言語`,
  subject: `subject subjectfield domain conceptdomain conceptsubject entrysubject topic category specialty domaine
    fachgebiet sachgebiet dominio edomains edomain vakgebied amnesomrade aihealue dziedzina obor szakterulet тематика
    领域 分野`,
  definition: `definition definitions def description conceptdefinition definicion definizione definicao definitie
    определение 定义 定義 definicja definice definicio meghatarozas maaritelma definisjon tanım визначення ορισμός 정의
    تعريف`,
  note: `note notes comment comments remark remarks conceptnote entrynote usagenote commentaire commentaires remarque
    remarques kommentar anmerkung bemerkung hinweis nota notas comentario comentarios примечание 备注 opmerking
    opmerkingen anmarkning huomautus kommentti uwagi poznamka megjegyzes комментарий примітка σημείωση 備考 비고 ملاحظات`,
  status: `status termstatus administrativestatus normativeauthorization usagestatus statut estado stato terminfo
    preferred allowed permitted active isactive tevaluation languageplanningqualifier temporalqualifier статус 状态`,
  partOfSpeech:
    'pos partofspeech wordclass grammaticalcategory categoriegrammaticale wortart woordsoort ordklass szofaj',
  gender: 'gender grammaticalgender genre genus genero genere geslacht rodzaj род',
  context: `context example examples usage termexample contexte exemple kontext beispiel contexto ejemplo contesto esempio
    exemplo voorbeeld exempel esimerkki kontekst przykład pelda контекст пример`,
  source:
    'source sources reference references quelle fuente fonte bron kalla lahde zrodło zdroj forras источник',
});

/** Without the endings that TBX adds, as in `preferredTerm-admn-sts`. */
const STATUSES = indexed<TermStatus>({
  preferred: 'preferred standardized standardised legal regulated recommended privilegie bevorzugt preferido',
  admitted: 'admitted allowed permitted nonstandard nonstandardized admis zugelassen admitido',
  deprecated: `deprecated superseded notrecommended obsolete outdated archaic forbidden prohibited rejected donotuse nonterm
    banned blacklisted inactive retired withdrawn interdit deconseille verboten veraltet prohibido obsoleto vietato proibido verboden`,
});

const PARTS_OF_SPEECH = indexed({
  noun: 'noun n',
  verb: 'verb v',
  adjective: 'adjective adj',
  adverb: 'adverb adv',
  properNoun: 'propernoun propn',
  other: 'other',
});

const GENDERS = indexed({
  masculine: 'masculine masc m',
  feminine: 'feminine fem f',
  neuter: 'neuter neut n',
  other: 'other',
});
const ANSWERS = indexed({
  yes: 'true yes y x 1 vrai oui wahr ja si sim verdadero vero tak igen kylla да 是',
  no: 'false no n 0 faux non falsch nein nao falso nee nej nie nem ei нет 否',
});

export function roleNamed(name: string): ColumnRole | undefined {
  return ROLES.get(nameKey(name));
}

export function statusNamed(value: string): TermStatus | undefined {
  const key = nameKey(value);
  return STATUSES.get(key) ?? STATUSES.get(key.replace(/term(?:admnsts)?$|admnsts$/, ''));
}

export function partOfSpeechNamed(value: string): string | undefined {
  return PARTS_OF_SPEECH.get(nameKey(value));
}

export function genderNamed(value: string): string | undefined {
  return GENDERS.get(nameKey(value));
}

export function answerNamed(value: string): 'yes' | 'no' | undefined {
  return /^[✓✔☑✗✘]$/.test(value) ? 'yes' : ANSWERS.get(nameKey(value.replace(/^([01])[.,]0+$/, '$1')));
}

function indexed<Meaning extends string>(names: Partial<Record<Meaning, string>>): Map<string, Meaning> {
  const lists = Object.entries(names) as [Meaning, string][];
  return new Map(
    lists.flatMap(([meaning, list]) => list.split(/\s+/).map((name) => [nameKey(name), meaning])),
  );
}
