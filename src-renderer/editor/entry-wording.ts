import type { Entry, EntryTerm, Field, TermOrigin, TermStatus } from '../../src-main/core/entry.ts';
import { languagesMatch } from '../../src-main/core/languages.ts';
import type { ChangeSummary } from '../../src-main/core/term-base.ts';
import { typeFieldOf, typeInWords } from '../../src-main/core/term-types.ts';
import { formatMoment, languageName } from '../wording/format.ts';

export const STATUS_NAMES: Record<TermStatus, string> = {
  preferred: 'Preferred',
  admitted: 'Admitted',
  deprecated: 'Do not use',
};

export const ORIGIN_NAMES: Record<TermOrigin, string> = {
  imported: 'Imported',
  typed: 'Typed',
  accepted: 'Accepted',
};

/** The term that an entry goes by. */
export function headword({ terms }: Entry, language: string): string {
  const own = terms.filter((term) => languagesMatch(language, term.language));
  const usable =
    own.find((term) => term.status === 'preferred') ?? own.find((term) => term.status !== 'deprecated');
  return (usable ?? own[0] ?? terms[0])?.text ?? '';
}

/** One thing that an entry says. Versions of an entry are compared by these. */
interface Fact {
  name: string;
  value: string;
  language?: string;
  /** The status and grammar of a term. */
  remark?: string;
}

function fieldFacts(fields: readonly Field[] = [], prefix = ''): Fact[] {
  return fields.map(({ name, value }) => ({ name: prefix + name, value }));
}

function termFacts(term: EntryTerm): Fact[] {
  const remark = [
    term.status && STATUS_NAMES[term.status].toLowerCase(),
    term.partOfSpeech,
    term.gender,
    typeInWords(term),
  ];
  const details = [
    { name: 'Context', value: term.context ?? '' },
    { name: 'Source', value: term.source ?? '' },
    { name: 'Note', value: term.note ?? '' },
    ...(term.fields ?? []).filter((field) => field !== typeFieldOf(term)),
  ];
  return [
    {
      name: languageName(term.language),
      value: term.text,
      language: term.language,
      remark: remark.filter(Boolean).join(', '),
    },
    ...fieldFacts(details, '↳ '),
  ];
}

export function factsOf(entry: Entry | null | undefined): Fact[] {
  if (!entry) return [];
  return [
    ...entry.terms.flatMap(termFacts),
    { name: 'Subject', value: entry.subject ?? '' },
    { name: 'Definition', value: entry.definition ?? '' },
    ...Object.entries(entry.definitions ?? {}).map(([language, value]) => ({
      name: `Definition (${languageName(language)})`,
      value,
      language,
    })),
    { name: 'Note', value: entry.note ?? '' },
    { name: 'Imported id', value: entry.externalId ?? '' },
    ...fieldFacts(entry.fields),
  ].filter((fact) => fact.value !== '');
}

export interface ComparedFact extends Fact {
  change?: 'added' | 'removed';
}

/** All that `after` says, with what it added marked, and what it dropped in the place that it had. */
export function compareFacts(before: Entry | null | undefined, after: Entry | null): ComparedFact[] {
  const [old, now] = [factsOf(before), factsOf(after)];
  const [oldKeys, nowKeys] = [old, now].map((facts) => facts.map((fact) => JSON.stringify(fact)));
  const compared = now.map((fact, n): ComparedFact =>
    oldKeys.includes(nowKeys[n]) ? fact : { ...fact, change: 'added' },
  );
  let place = 0;
  old.forEach((fact, n) => {
    const kept = now[nowKeys.indexOf(oldKeys[n])];
    if (kept) place = compared.indexOf(kept) + 1;
    else compared.splice(place++, 0, { ...fact, change: 'removed' });
  });
  return compared;
}

/** When a change was made, and by whom. */
export function signature({ at, who }: ChangeSummary): string {
  return [formatMoment(at), who].filter(Boolean).join(' · ');
}
