/** Tells the XML formats apart by their root element. */
import type { ImportKind } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { type Found, type Glossary, type Reading, type Warn, warnInto } from '../glossary.ts';
import { openSkos } from '../skos/skos.ts';
import { SIGNATURE } from './tbx-conventions.ts';
import { readConcepts } from './concepts.ts';
import { declaredLanguage } from '../declared-language.ts';
import { readTmx } from './tmx.ts';
import { readXliff } from './xliff.ts';

type Reader = (text: Iterable<string>, file: string, warn: Warn, settings: Reading) => Iterable<Found>;

const FORMATS = new Map<string, { format: string; kind: ImportKind; reader: Reader }>([
  ['martif', { format: 'TBX', kind: 'terms', reader: readConcepts }],
  ['tbx', { format: 'TBX', kind: 'terms', reader: readConcepts }],
  ['mtf', { format: 'MultiTerm XML', kind: 'terms', reader: readConcepts }],
  ['tmx', { format: 'TMX', kind: 'terms', reader: readTmx }],
  ['xliff', { format: 'XLIFF', kind: 'memory', reader: readXliff }],
]);

/** A glossary's first cell may start with `<` too, so a bare tag is not enough. */
export function isXml(head: string): boolean {
  return /^\s*<(?:\?xml|!--|!doctype|(?:\w+:)?(?:martif|tbx|mtf|tmx|xliff|html|Output|RDF)[\s>])/i.test(head);
}

export function languagesDeclaredIn(head: string): string[] {
  const codes = [...head.matchAll(/lang(?:uage)?=["']([\w-]+)/gi)].map(([, code]) => declaredLanguage(code));
  return [...new Set(codes)].filter((language) => language !== undefined);
}

export function openXml(
  head: string,
  text: () => Iterable<string>,
  file: string,
  settings: Reading,
): Glossary {
  const root = /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)/.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
  if (root === 'RDF') return openSkos(text, 'RDF/XML', file, settings);
  const known = FORMATS.get(root?.toLowerCase() ?? '');
  if (!known) {
    const cause =
      root === 'Output'
        ? 'is a MultiTerm definition, which holds no terms. Import the XML file that was exported with it'
        : `is XML${root ? ` (<${root}>)` : ''}, but not TBX, MultiTerm XML, TMX, XLIFF or SKOS. Export it as one of those, or as a spreadsheet`;
    throw new Problem('bad-input', `${file} ${cause}.`);
  }
  const { format, kind, reader } = known;
  const warnings: string[] = [];
  const read = (): Iterable<Found> => reader(text(), file, warnInto(warnings), settings);
  return { format, kind, questions: [], warnings, ours: head.includes(`<p>${SIGNATURE}</p>`), read };
}
