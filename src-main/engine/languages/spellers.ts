/** Numbers in words. Chinese and Japanese have theirs in their files, since each character is one. */
import * as ar from 'n2words/ar-SA';
import * as cs from 'n2words/cs-CZ';
import * as da from 'n2words/da-DK';
import * as de from 'n2words/de-DE';
import * as el from 'n2words/el-GR';
import * as en from 'n2words/en-US';
import * as es from 'n2words/es-ES';
import * as fi from 'n2words/fi-FI';
import * as fr from 'n2words/fr-FR';
import * as he from 'n2words/he-IL';
import * as hi from 'n2words/hi-IN';
import * as hu from 'n2words/hu-HU';
import * as it from 'n2words/it-IT';
import * as nb from 'n2words/nb-NO';
import * as nl from 'n2words/nl-NL';
import * as pl from 'n2words/pl-PL';
import * as pt from 'n2words/pt-PT';
import * as ro from 'n2words/ro-RO';
import * as ru from 'n2words/ru-RU';
import * as sv from 'n2words/sv-SE';
import * as tr from 'n2words/tr-TR';
import * as uk from 'n2words/uk-UA';

export interface Speller {
  toCardinal: (value: number) => string;
  toOrdinal: (value: number) => string;
}

// prettier-ignore
export const SPELLERS = new Map<string, Speller>(
  Object.entries({ ar, cs, da, de, el, en, es, fi, fr, he, hi, hu, it, nb, nl, pl, pt, ro, ru, sv, tr, uk }),
);
