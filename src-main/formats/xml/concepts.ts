/** Reads TBX in all its dialects, and MultiTerm XML: each nests terms in languages in concepts, under its own names. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { Skipped } from '../../core/exchange.ts';
import { isUntranslatable, UNTRANSLATABLE } from '../../core/term-flags.ts';
import {
  addConceptDetail,
  addLanguageDetail,
  addTermDetail,
  addWeblateFlags,
  cleanProse,
  cleanTerm,
  type Detail,
} from '../details.ts';
import type { Found, Warn } from '../glossary.ts';
import { ACCEPTED_BY, ACCEPTED_ON, ORIGIN, ORIGINS, restoreProvenance } from '../provenance.ts';
import { roleNamed, statusNamed } from '../vocabulary.ts';
import { declaredLanguage, unknownLanguage } from '../declared-language.ts';
import { markedText } from './inline.ts';
import { descendants, elementsOf, inherited, readRecords, textOf, type XmlElement } from './records.ts';
import { decodeId, decodeNote, SIGNATURE } from './tbx-conventions.ts';

const CONCEPTS = ['termEntry', 'conceptEntry', 'entry', 'conceptGrp'];
const LANGUAGES = new Set(['langSet', 'langSec', 'langGroup', 'languageGrp']);
const TERM_SECTIONS = new Set(['tig', 'ntig', 'termSec', 'termGroup', 'termGrp', 'term']);

export function* readConcepts(text: Iterable<string>, file: string, warn: Warn): Generator<Found> {
  let ours = false;
  for (const record of readRecords(text, ['sourceDesc', ...CONCEPTS], file, warn)) {
    if (record.name === 'sourceDesc') ours ||= textOf(record).trim() === SIGNATURE;
    else yield* readConcept(record, ours);
  }
}

function* readConcept(concept: XmlElement, ours: boolean): Generator<Found> {
  const entry: Entry = { terms: [] };
  const id = cleanTerm(ours ? decodeId(concept.attributes.id ?? '') : (concept.attributes.id ?? ''));
  if (id) entry.externalId = id;
  const children = elementsOf(concept);
  for (const child of children) {
    if (!isLanguage(child)) for (const detail of detailsOf(child, ours)) addConceptDetail(entry, detail);
  }
  for (const section of children.filter(isLanguage)) yield* readLanguage(entry, section, ours);
  if (!ours) forbidWhole(entry);
  addWeblateFlags(
    entry,
    concept.attributes['weblate-flags'],
    declaredLanguage(inherited(concept, 'xml:lang')),
  );
  // MultiTerm writes a whole file on one line, where only the id helps to find an entry.
  yield { where: `line ${concept.line}${entry.externalId ? `, entry ${entry.externalId}` : ''}`, entry };
}

/** A status of the entry itself that says "do not use" covers all its terms. */
function forbidWhole({ fields, terms }: Entry): void {
  const forbids = fields?.some(
    ({ name, value }) => statusNamed(value) === 'deprecated' && roleNamed(name) === 'status',
  );
  if (forbids) for (const term of terms) term.status = 'deprecated';
}

function isLanguage(element: XmlElement): boolean {
  return (
    LANGUAGES.has(element.name) ||
    element.children.some((child) => typeof child !== 'string' && TERM_SECTIONS.has(child.name))
  );
}

function* readLanguage(entry: Entry, section: XmlElement, ours: boolean): Generator<Skipped> {
  const children = elementsOf(section);
  const { attributes } = children.find(({ name }) => name === 'language') ?? section;
  const code = attributes['xml:lang'] ?? attributes.lang;
  const language = declaredLanguage(code, attributes.type);
  for (const child of children) {
    if (!language || TERM_SECTIONS.has(child.name)) continue;
    for (const detail of detailsOf(child, ours)) addLanguageDetail(entry, language, detail);
  }
  for (const child of children.filter(({ name }) => TERM_SECTIONS.has(name))) {
    const texts = child.name === 'term' ? [child] : descendants(child, 'term');
    for (const text of texts.map((element) => cleanTerm(markedText(element)))) {
      const where = `line ${child.line}`;
      if (!text) {
        // What is not to be translated has an empty translation, and that is where some tools say so.
        if (isUntranslatable({ fields: detailsOf(child, ours), terms: [] }))
          addConceptDetail(entry, { role: 'field', ...UNTRANSLATABLE });
        if (!isUntranslatable(entry)) yield { where, reason: `the ${language ?? code ?? ''} term is empty` };
      } else if (!language) yield { where, reason: unknownLanguage(text, code ?? attributes.type) };
      else {
        const term: EntryTerm = { language, text };
        for (const detail of detailsOf(child, ours)) addTermDetail(entry, term, detail);
        restoreProvenance(term);
        entry.terms.push(term);
      }
    }
  }
}

/** DCA names a category in `type`, and DCT by the element itself. */
function categoryOf({ name, attributes }: XmlElement): string {
  return cleanTerm(attributes.type ?? '') || name;
}

/** A line break followed by indentation is the file's layout, not the author's. */
function valueOf(element: XmlElement): string {
  return cleanProse(markedText(element).replace(/\n[ \t]+/g, ' '));
}

function detailsOf(element: XmlElement, ours: boolean): Detail[] {
  const { name } = element;
  if (name === 'term' || name === 'language') return [];
  if (name === 'transacGrp') return transactionOf(element, ours);
  if (name === 'descripGrp') return groupOf(element, ours);
  if (TERM_SECTIONS.has(name) || /(?:Grp|List)$/.test(name))
    return elementsOf(element).flatMap((child) => detailsOf(child, ours));
  const { target } = element.attributes;
  const text = valueOf(element);
  const value =
    target && text && target !== text ? `${text} (${cleanTerm(target)})` : text || cleanTerm(target ?? '');
  if (!value) return [];
  if (name === 'concept') return [{ role: 'id', name, value }];
  if (ours && name === 'note') return [decodeNote(value)];
  if (ours && name === 'admin' && Object.values(ORIGINS).includes(value))
    return [{ role: 'field', name: ORIGIN, value }];
  const category = categoryOf(element);
  return [{ role: roleNamed(category) ?? 'field', name: category, value }];
}

/** What follows the first member of a group describes that member: the source of a definition, say. */
function groupOf(group: XmlElement, ours: boolean): Detail[] {
  const [first, ...rest] = elementsOf(group).flatMap((child) => detailsOf(child, ours));
  if (!first) return [];
  return [
    first,
    ...rest.map(({ name, value }): Detail => ({ role: 'field', name: `${first.name} ${name}`, value })),
  ];
}

function transactionOf(group: XmlElement, ours: boolean): Detail[] {
  const parts = elementsOf(group);
  if (ours) {
    const nameOf = (part: XmlElement): string => (part.name === 'date' ? ACCEPTED_ON : ACCEPTED_BY);
    return parts.slice(1).map((part) => ({ role: 'field', name: nameOf(part), value: valueOf(part) }));
  }
  // TBX gives the kind of transaction as content; MultiTerm gives it as the type, with the person as content.
  const kind = parts.find((part) => categoryOf(part) === 'transactionType');
  const name = (kind ? cleanTerm(textOf(kind)) : parts[0] && categoryOf(parts[0])) || 'transaction';
  const value = parts
    .filter((part) => part !== kind)
    .map(valueOf)
    .filter(Boolean)
    .join(', ');
  return value ? [{ role: 'field', name, value }] : [];
}
