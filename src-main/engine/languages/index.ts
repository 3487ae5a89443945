import type { Direction } from '../../core/languages.ts';
import type { LanguageFacts } from './facts.ts';
import { GERMAN } from './de.ts';
import { ENGLISH } from './en.ts';
import { SPANISH } from './es.ts';
import { FINNISH } from './fi.ts';
import { FRENCH } from './fr.ts';
import { ITALIAN } from './it.ts';
import { JAPANESE } from './ja.ts';
import { DUTCH } from './nl.ts';
import { POLISH } from './pl.ts';
import { PORTUGUESE } from './pt.ts';
import { RUSSIAN } from './ru.ts';
import { SWEDISH } from './sv.ts';
import { CHINESE } from './zh.ts';

const FACTS = new Map(
  Object.entries({
    de: GERMAN,
    en: ENGLISH,
    es: SPANISH,
    fi: FINNISH,
    fr: FRENCH,
    it: ITALIAN,
    ja: JAPANESE,
    nl: DUTCH,
    pl: POLISH,
    pt: PORTUGUESE,
    ru: RUSSIAN,
    sv: SWEDISH,
    zh: CHINESE,
  }),
);

/** Of a direction. Either is undefined where its language has no file. */
export interface Languages {
  source?: LanguageFacts;
  target?: LanguageFacts;
  /** Quantities are read by its conventions, which are known of many languages that have no file. */
  direction?: Direction;
}

export function factsOf(tag: string): LanguageFacts | undefined {
  return FACTS.get(tag.split('-')[0]);
}

export function languagesOf(direction: Direction | undefined): Languages {
  return direction ? { source: factsOf(direction.from), target: factsOf(direction.to), direction } : {};
}
