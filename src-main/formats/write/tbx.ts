/** Writes TBX-Basic, version 2 or 3 (DCA style), strictly: what has no category goes into a note. */
import type { Acceptance, Entry, EntryTerm, Field } from '../../core/entry.ts';
import { TYPE_FIELD, typeFieldOf, typeOf } from '../../core/term-types.ts';
import { EVIDENCE, ORIGINS } from '../provenance.ts';
import { escapeXml, XML_DECLARATION } from '../xml/markup.ts';
import { encodeId, fieldNote, labelledNote, SIGNATURE } from '../xml/tbx-conventions.ts';
import type { Selection } from './writer.ts';

const PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb', 'other'];
const GENDERS = ['masculine', 'feminine', 'neuter', 'other'];

const VERSIONS = {
  2: {
    root: 'martif',
    attributes: 'type="TBX-Basic"',
    concept: 'termEntry',
    language: 'langSet',
    term: 'tig',
    partsOfSpeech: [...PARTS_OF_SPEECH, 'properNoun'],
    dateLength: 'YYYY-MM-DD'.length,
  },
  3: {
    root: 'tbx',
    attributes: 'xmlns="urn:iso:std:iso:30042:ed-2" type="TBX-Basic" style="dca"',
    concept: 'conceptEntry',
    language: 'langSec',
    term: 'termSec',
    partsOfSpeech: PARTS_OF_SPEECH,
    dateLength: Infinity,
  },
};
type Version = (typeof VERSIONS)[2];

export function* writeTbx(selection: Selection, number: 2 | 3): Generator<string> {
  const version = VERSIONS[number];
  const { root } = version;
  yield `${XML_DECLARATION}<${root} ${version.attributes} xml:lang="${selection.languages[0]}">
  <${root}Header>
    <fileDesc>
      <sourceDesc>
        <p>${SIGNATURE}</p>
      </sourceDesc>
    </fileDesc>
  </${root}Header>
  <text>
    <body>\n`;
  const used = new Set<string>();
  let serial = 0;
  for (const entry of selection.entries()) {
    const { externalId } = entry;
    serial++;
    const id = encodeId(externalId, externalId && !used.has(externalId) ? undefined : serial);
    if (externalId) used.add(externalId);
    yield `      <${version.concept} id="${id}">\n${conceptOf(entry, version)}      </${version.concept}>\n`;
  }
  yield `    </body>\n  </text>\n</${root}>\n`;
}

function element(depth: number, name: string, type: string, value: string | undefined): string {
  return value
    ? `${'  '.repeat(depth)}<${name}${type && ` type="${type}"`}>${escapeXml(value)}</${name}>\n`
    : '';
}

function notes(depth: number, note: string | undefined, fields: readonly Field[] = []): string {
  const texts = [note && labelledNote('note', note), ...fields.map(fieldNote)];
  return texts.map((text) => element(depth, 'note', '', text)).join('');
}

function conceptOf(entry: Entry, version: Version): string {
  const languages = new Set(entry.terms.map(({ language }) => language));
  // A language section must hold a term, so a definition in a language without one becomes a note.
  const homeless = Object.entries(entry.definitions ?? {})
    .filter(([language]) => !languages.has(language))
    .map(([language, value]) => ({ name: `definition (${language})`, value }));
  let xml =
    element(4, 'descrip', 'subjectField', entry.subject) +
    element(4, 'descrip', 'definition', entry.definition) +
    notes(4, entry.note, [...(entry.fields ?? []), ...homeless]);
  for (const language of languages) {
    xml += `        <${version.language} xml:lang="${language}">\n${element(5, 'descrip', 'definition', entry.definitions?.[language])}`;
    for (const term of entry.terms) {
      if (term.language === language)
        xml += `          <${version.term}>\n${termOf(term, version)}          </${version.term}>\n`;
    }
    xml += `        </${version.language}>\n`;
  }
  return xml;
}

function termOf(term: EntryTerm, version: Version): string {
  const { origin = 'imported', acceptance, fields = [] } = term;
  const termNotes = fields.filter(({ name }) => name === 'geographicalUsage');
  const subsets = fields.filter(({ name }) => name === 'customerSubset' || name === 'projectSubset');
  const others = fields.filter((field) => ![...termNotes, ...subsets, typeFieldOf(term)].includes(field));
  if (acceptance?.evidence) others.push({ name: EVIDENCE, value: acceptance.evidence });
  const partOfSpeech = version.partsOfSpeech.find((value) => value === term.partOfSpeech);
  const gender = GENDERS.find((value) => value === term.gender);
  return [
    element(6, 'term', '', term.text),
    element(6, 'termNote', 'partOfSpeech', partOfSpeech),
    element(6, 'termNote', 'grammaticalGender', gender),
    element(6, 'termNote', 'administrativeStatus', term.status && `${term.status}Term-admn-sts`),
    element(6, 'termNote', TYPE_FIELD, typeOf(term)),
    ...termNotes.map(({ name, value }) => element(6, 'termNote', name, value)),
    element(6, 'descrip', 'context', term.context),
    element(6, 'admin', 'source', term.source),
    origin === 'imported' ? '' : element(6, 'admin', 'source', ORIGINS[origin]),
    ...subsets.map(({ name, value }) => element(6, 'admin', name, value)),
    acceptance && (acceptance.by || acceptance.at) ? transactionOf(acceptance, version) : '',
    notes(6, term.note, others),
    partOfSpeech
      ? ''
      : element(6, 'note', '', term.partOfSpeech && labelledNote('partOfSpeech', term.partOfSpeech)),
    gender ? '' : element(6, 'note', '', term.gender && labelledNote('gender', term.gender)),
  ].join('');
}

function transactionOf({ by, at }: Acceptance, { dateLength }: Version): string {
  const content =
    element(7, 'transac', 'transactionType', 'origination') +
    element(7, 'transacNote', 'responsibility', by) +
    element(7, 'date', '', at.slice(0, dateLength));
  return `            <transacGrp>\n${content}            </transacGrp>\n`;
}
