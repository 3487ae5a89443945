/** Plants errors in sentences that were translated from English. The word lists are model-written. */
import type { Segment } from '../src-main/engine/proposal.ts';
import { areCognates } from '../src-main/engine/text/cognates.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import type { Spoiler } from './planting.ts';

/** Where the source has the English pattern, the translation's pattern is replaced. */
type Change = [english: string, pattern: string, replacement: string];
/** Two things, each as its English pattern, its translation's pattern, and what is put for the other's. */
type Rivals = [Change, Change];

interface Changes {
  /** Each is taken out. */
  denials: [pattern: string, replacement: string][];
  /** Each puts one in. */
  affirmations: [pattern: string, replacement: string][];
  /** In the order of `TIMES`, `NUMBERS` and `OPPOSITES`: a pattern, and after a colon its replacement where that differs. */
  times: string;
  numbers: string;
  opposites: string;
}

const TIMES = 'hours? days? weeks? months? years? minutes? daily weekly'.split(' ');
const NUMBERS = 'two three four five six seven eight nine ten twelve once twice'.split(' ');
// prettier-ignore
const OPPOSITES = 'increas.* (?:decreas|reduc).* high.* low.* before after with without left right more less positive negative acute chronic hyper.* hypo.* maxim.* minim.* first last common.* rare.* possible impossible same different'.split(' ');

const CHANGES: Record<string, Changes> = {
  de: {
    denials: [
      ['nicht ', ''],
      ['kein(e[mnrs]?)?', 'ein$1'],
      ['nie(?:mals)?', 'immer'],
    ],
    affirmations: [['(ist|sind|wird|werden|sollte|sollten|kann|können|darf|muss)', '$1 nicht']],
    times:
      'Stunden?:Stunden Tag(?:e|en)?:Tage Wochen?:Wochen Monat(?:e|en)?:Monate Jahr(?:e|en)?:Jahre Minuten?:Minuten täglich wöchentlich',
    numbers: 'zwei drei vier fünf sechs sieben acht neun zehn zwölf einmal zweimal',
    opposites:
      'erhöh(?:t|en):erhöht (?:verringer|reduzier|verminder)(?:t|n|en):verringert (?:höher|hoh)e?[mnrs]?:höhere niedrig(?:er)?e?[mnrs]?:niedrigere vor nach mit ohne link(?:s|e[mnr]?):linken recht(?:s|e[mnr]?):rechten mehr weniger positiv(?:e[mnrs]?)?:positiv negativ(?:e[mnrs]?)?:negativ akute?[mnrs]?:akute chronische?[mnrs]?:chronische hyper(\\p{L}+):hyper$1 hypo(\\p{L}+):hypo$1 maximale?[mnrs]?:maximale minimale?[mnrs]?:minimale erste[mnrs]?:ersten letzte[mnrs]?:letzten häufige?[mnrs]?:häufig seltene?[mnrs]?:selten möglich unmöglich gleiche[mnrs]?:gleichen verschiedene[mnrs]?:verschiedenen',
  },
  fr: {
    denials: [
      ["(?:ne |n['’] ?)((?:\\S+ ){1,3}?)(?:pas|jamais) ", '$1'],
      ['non[ -]', ''],
      ["aucun(e?)(?! ?\\S+ n[e'’])", 'un$1'],
    ],
    affirmations: [
      ['(doit|doivent|peut|peuvent|sont|sera)', 'ne $1 pas'],
      ['(est|a|ont)(?= \\p{L}+é)', "n'$1 pas"],
    ],
    times:
      'heures?:heures jours?:jours semaines?:semaines mois (?:ans?|années?):ans minutes?:minutes (?:par_jour|quotidien(?:ne)?s?):par_jour (?:par_semaine|hebdomadaires?):par_semaine',
    numbers: 'deux trois quatre cinq six sept huit neuf dix douze une_fois deux_fois',
    opposites:
      'augment(ation|er|ée?s?|e):augment$1 (?:diminu|rédu[ci])\\p{L}*:diminution élevée?s?:élevée (?:faibles?|bas(?:ses?)?):faible avant après avec sans gauches?:gauche droite?s?:droit plus moins positi(f|ve)s?:positi$1 négati(f|ve)s?:négati$1 aigu[ëe]?s?:aiguë chroniques?:chronique hyper(\\p{L}+):hyper$1 hypo(\\p{L}+):hypo$1 maxim(\\p{L}+):maxim$1 minim(\\p{L}+):minim$1 premi(er|ère)s?:premi$1 derni(er|ère)s?:derni$1 fréquente?s?:fréquent rares?:rare possibles?:possible impossibles?:impossible mêmes?:même différente?s?:différent',
  },
  es: {
    denials: [
      ['no(?! obstante| s[oó]lo) ', ''],
      ['nunca', 'siempre'],
    ],
    affirmations: [['(?<!se )(debe|deben|puede|pueden|es|son|fue|fueron)', 'no $1']],
    times:
      'horas?:horas días?:días semanas?:semanas mes(?:es)?:meses años?:años minutos?:minutos (?:al_día|diari[oa]s?):al_día (?:a_la_semana|semanal):a_la_semana',
    numbers: 'dos tres cuatro cinco seis siete ocho nueve diez doce una_vez dos_veces',
    opposites:
      '(?:aument|increment)\\p{L}*:aumento (?:disminu|reduc)\\p{L}*:disminución (?:alt[oa]s?|mayor(?:es)?):mayor (?:baj[oa]s?|menor(?:es)?):menor antes después con sin izquierd([oa]):izquierd$1 derech([oa]):derech$1 más menos positiv(\\p{L}+):positiv$1 negativ(\\p{L}+):negativ$1 agud([oa]):agud$1 crónic([oa]):crónic$1 hiper(\\p{L}+):hiper$1 hipo(\\p{L}+):hipo$1 máxim(\\p{L}+):máxim$1 mínim(\\p{L}+):mínim$1 primer[oa]?s?:primera últim[oa]s?:última frecuentes?:frecuente rar[oa]s?:raro posibles?:posible imposibles?:imposible mism[oa]s?:mismo diferentes?:diferente',
  },
};

const UNITS: [string, string][] = [
  ['mg', 'µg'],
  ['mg', 'g'],
  ['[µμ] ?g', 'mg'],
  ['mi[ck]rogram\\p{L}*', 'mg'],
  ['g', 'mg'],
  ['ml', 'l'],
  ['ml', 'mg'],
  ['kg', 'g'],
  ['mmol', 'mg'],
  ['mm', 'cm'],
  ['cm', 'mm'],
  ['(?:UI|I\\. ?E\\.)', 'ml'],
  ['(mg|ml)/ ?(?:kg|m2|min)', '$1'],
];
const DENIAL = /\b(?:not|no|never|cannot|non|none|neither|nor|without)\b|n['’]t\b/i;
/** An omission leaves about this share of the words. */
const KEPT = 0.6;

const whole = (pattern: string): RegExp =>
  new RegExp(`(?<!\\p{L})(?:${pattern})${/[ \]]$/.test(pattern) ? '' : '(?!\\p{L})'}`, 'iu');

function oneOf(changes: readonly Change[]): Spoiler {
  const compiled = changes.map(([english, pattern, put]) => [whole(english), whole(pattern), put] as const);
  return ({ source, target }, chance) => {
    const open = compiled.filter(([english, pattern]) => english.test(source) && pattern.test(target));
    const [, pattern, put] = open.at(chance % open.length) ?? [];
    return pattern && target.replace(pattern, put!);
  };
}

/** Each is put for its neighbour: the first for the second, the third for the fourth, and the reverse. */
function inTurn(english: readonly string[], list: string): Spoiler {
  const sides = list.split(' ').map((item, at): Change => {
    const [pattern, put = pattern] = item.replaceAll('_', ' ').split(/(?<!\(\?):/);
    return [english[at].replace('.*', '\\w*'), pattern, put];
  });
  return oneOf(
    sides.map((_, at): Change => {
      const [own, other]: Rivals = [sides[at], sides[at ^ 1]];
      return [own[0], own[1], /\((?!\?)/.test(own[1]) ? other[2] : other[2].replace('$1', 'e')];
    }),
  );
}

/** The last sentence where there are several, else the last clause or the last words. */
const omitting: Spoiler = ({ target }) => {
  const words = target.split(' ');
  if (words.length < 12) return undefined;
  const shorter = [/^(.{20,}\p{L}{4}[.!?]) \p{Lu}.{20,}$/u, /^(.{20,})[,;] [^,;]{40,}$/u]
    .map((pattern) => pattern.exec(target)?.[1])
    .find(Boolean);
  return `${(shorter ?? words.slice(0, Math.round(KEPT * words.length)).join(' ')).replace(/[.,;]$/, '')}.`;
};

/** Common endings of the international names of drugs. */
const DRUG =
  /\b[a-z]{3,}(?:mab|nib|vir|azole|[mv][iy]cin|cillin|statin|pril|sartan|olol|oxacin|parin|farin|platin|[zt]idine|azine|[sl]one|zepam|profen|formin|taxel|oxetine)\b/i;

/** The translation's word for a drug that both sides name. */
function drugIn({ source, target }: Segment): string | undefined {
  const [name] = DRUG.exec(source) ?? [];
  return name && target.match(/\p{L}+/gu)?.find((word) => areCognates(fold(name), fold(word)));
}

/** Puts the drug of another of the sentences in its place. */
function replacingDrug(sentences: readonly Segment[]): Spoiler {
  const drugs = [...new Set(sentences.flatMap((each) => drugIn(each) ?? []))];
  return (segment, chance) => {
    const [own, other] = [drugIn(segment), drugs[chance % drugs.length]];
    return own && !areCognates(fold(own), fold(other)) ? segment.target.replaceAll(own, other) : undefined;
  };
}

export function sentenceSpoilersFor(
  language: string,
  sentences: readonly Segment[],
): Record<string, Spoiler> {
  const { denials, affirmations, times, numbers, opposites } = CHANGES[language];
  const [deny, affirm] = [affirmations, denials].map((each) =>
    oneOf(each.map((change) => ['\\w+', ...change])),
  );
  return {
    negation: (segment, chance) => (DENIAL.test(segment.source) ? affirm(segment, chance) : undefined),
    time: inTurn(TIMES, times),
    unit: oneOf(UNITS.map(([pattern, put]) => ['\\w+', `(?<=\\d ?)${pattern}`, put])),
    'number in words': inTurn(NUMBERS, numbers),
    opposite: inTurn(OPPOSITES, opposites),
    omission: omitting,
    'added negation': (segment, chance) => (DENIAL.test(segment.source) ? undefined : deny(segment, chance)),
    untranslated: ({ source }) => source,
    'another drug': replacingDrug(sentences),
  };
}
