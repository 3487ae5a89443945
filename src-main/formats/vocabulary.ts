/** The many names that tools and people give to the same column, data category or value. */
import type { TermStatus } from '../core/entry.ts';
import type { ColumnRole } from '../core/exchange.ts';
import { memoised } from '../core/memoise.ts';
import { searchKey } from '../engine/text/fold.ts';

/** A name without case, accents, spaces or punctuation. */
export const nameKey = memoised((name) => searchKey(name).replace(/[^\p{L}\p{N}]/gu, ''));

const ROLES = indexed<ColumnRole>({
  term: `term terms terme termes termino terminos termine termo termi begriff benennung термин 术语 用語 name nom nombre
    label libelle word preferredterm preferredname`,
  synonyms: 'synonym synonyms synonyme synonymes sinonimo sinonimos sinonimi синонимы 同义词',
  forbidden: 'forbidden forbiddenterm forbiddenterms deprecatedterm donotuse',
  id: 'id cid conceptid entryid identifier code cui key number num numero',
  language: 'language lang locale languagecode langue sprache idioma lingua',
  subject: `subject subjectfield domain conceptdomain conceptsubject entrysubject topic category specialty domaine
    fachgebiet sachgebiet dominio`,
  definition: `definition definitions def description conceptdefinition definicion definizione definicao definitie
    определение 定义 定義`,
  note: `note notes comment comments remark remarks conceptnote entrynote usagenote commentaire commentaires remarque
    remarques kommentar anmerkung bemerkung hinweis nota notas comentario comentarios примечание 备注`,
  status: `status termstatus administrativestatus normativeauthorization usagestatus statut estado stato terminfo
    preferred`,
  partOfSpeech: 'pos partofspeech wordclass grammaticalcategory categoriegrammaticale wortart',
  gender: 'gender grammaticalgender genre genus genero genere',
  context:
    'context example examples usage termexample contexte exemple kontext beispiel contexto ejemplo contesto',
  source: 'source sources reference references quelle fuente fonte',
});

const STATUSES = indexed<TermStatus>({
  preferred:
    'preferred preferredterm preferredtermadmnsts standardizedterm recommended privilegie bevorzugt preferido',
  admitted:
    'admitted admittedterm admittedtermadmnsts allowed permitted nonstandard admis zugelassen admitido',
  deprecated: `deprecated deprecatedterm deprecatedtermadmnsts superseded supersededterm supersededtermadmnsts
    notrecommended obsolete forbidden prohibited rejected donotuse nonterm interdit deconseille verboten prohibido`,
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
const ANSWERS = indexed({ yes: 'true yes y x 1 vrai oui wahr ja', no: 'false no n 0 faux non falsch nein' });

export function roleNamed(name: string): ColumnRole | undefined {
  return ROLES.get(nameKey(name));
}

export function statusNamed(value: string): TermStatus | undefined {
  return STATUSES.get(nameKey(value));
}

export function partOfSpeechNamed(value: string): string | undefined {
  return PARTS_OF_SPEECH.get(nameKey(value));
}

export function genderNamed(value: string): string | undefined {
  return GENDERS.get(nameKey(value));
}

export function answerNamed(value: string): 'yes' | 'no' | undefined {
  return ANSWERS.get(nameKey(value));
}

function indexed<Meaning extends string>(names: Partial<Record<Meaning, string>>): Map<string, Meaning> {
  const lists = Object.entries(names) as [Meaning, string][];
  return new Map(
    lists.flatMap(([meaning, list]) => list.split(/\s+/).map((name) => [nameKey(name), meaning])),
  );
}
