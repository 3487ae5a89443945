/** Reads a SKOS thesaurus, such as the Finnish or Swedish MeSH. Its statements come in any order, so it is held whole. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { declaredLanguage, unknownLanguage } from '../declared-language.ts';
import { addConceptDetail, addLanguageDetail, cleanProse, cleanTerm } from '../details.ts';
import type { Found, Glossary } from '../glossary.ts';
import { BASE, readStatements, type Syntax } from './statements.ts';

const SKOS = /^https?:\/\/www\.w3\.org\/(?:2004\/02\/skos\/core|2008\/05\/skos-xl)#(\w+)$/;
/** Hidden labels are misspellings to search by, and are left out with all else. */
const KEPT = new Set(['prefLabel', 'altLabel', 'literalForm', 'definition', 'scopeNote', 'note', 'notation']);
const NO_CONCEPT = /#(?:ConceptScheme|Collection|OrderedCollection|Ontology|ConceptGroup|ThesaurusArray)$/;

interface Resource {
  values: { property: string; value: string; language?: string }[];
  named: boolean;
  noConcept?: boolean;
  deprecated?: boolean;
}

export function isTurtle(head: string): boolean {
  return /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:@?prefix\s+[\w.-]*:\s*<|@?base\s+<|(?:<\w+:[^\s<>]*>|_:\w+)\s+(?:a\s+)?<\w+:)/i.test(
    head,
  );
}

export function openSkos(
  text: () => Iterable<string>,
  syntax: Syntax,
  file: string,
  settings: ReadSettings,
): Glossary {
  const resources = resourcesIn(text(), syntax, file);
  const concepts = [...resources].filter(
    ([, { values, noConcept }]) => !noConcept && values.some(({ property }) => property.endsWith('Label')),
  );
  if (concepts.length === 0) {
    throw new Problem(
      'bad-input',
      `${file} is RDF (${syntax}), but holds no SKOS concepts with labels. Get it as SKOS, TBX or a spreadsheet.`,
    );
  }
  const read = function* (): Generator<Found> {
    for (const [address, resource] of concepts) {
      const id = address.replace(BASE, '');
      const where = `concept ${id}`;
      if (resource.deprecated) {
        yield { where, reason: 'the thesaurus has withdrawn it' };
        continue;
      }
      const entry: Entry = resource.named ? { externalId: id, terms: [] } : { terms: [] };
      for (const { property, ...given } of resource.values) {
        // In SKOS-XL a label is a resource of its own.
        const { value, language: code } =
          resources.get(given.value)?.values.find((own) => own.property === 'literalForm') ?? given;
        const language = code ? declaredLanguage(code) : undefined;
        if (!property.endsWith('Label')) addNote(entry, property, cleanProse(value), language);
        else if (language ?? (!code && settings.from))
          addLabel(entry, property, cleanTerm(value), language ?? settings.from ?? '');
        else yield { where, reason: `${unknownLanguage(value, code)}${code ? '' : '; choose one (--from)'}` };
      }
      entry.terms.sort((a, b) => Number(b.status === 'preferred') - Number(a.status === 'preferred'));
      if (entry.terms.length > 0) yield { where, entry };
    }
  };
  return { format: `SKOS (${syntax})`, kind: 'terms', questions: [], warnings: [], read };
}

function addLabel({ terms }: Entry, property: string, text: string, language: string): void {
  const term: EntryTerm = { language, text, status: property === 'prefLabel' ? 'preferred' : 'admitted' };
  const twin = terms.find((other) => other.text === text && other.language === language);
  if (twin && term.status === 'preferred') twin.status = 'preferred';
  else if (text && !twin) terms.push(term);
}

function addNote(entry: Entry, name: string, value: string, language?: string): void {
  if (!value) return;
  if (name === 'definition' && language) addLanguageDetail(entry, language, { role: name, name, value });
  else
    addConceptDetail(entry, {
      role: name === 'definition' ? name : name === 'notation' ? 'field' : 'note',
      name,
      value,
    });
}

function resourcesIn(text: Iterable<string>, syntax: Syntax, file: string): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  readStatements(text, syntax, file, ({ subject, predicate, object: { value, language } }) => {
    const resource = (): Resource => {
      let found = resources.get(subject.value);
      if (!found)
        resources.set(subject.value, (found = { values: [], named: subject.termType === 'NamedNode' }));
      return found;
    };
    const property = SKOS.exec(predicate.value)?.[1] ?? '';
    if (KEPT.has(property)) resource().values.push({ property, value, language });
    else if (predicate.value.endsWith('#type') && NO_CONCEPT.test(value)) resource().noConcept = true;
    else if (predicate.value.endsWith('owl#deprecated') && /^(?:true|1)$/.test(value))
      resource().deprecated = true;
  });
  return resources;
}
