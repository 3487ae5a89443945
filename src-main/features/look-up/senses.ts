/** What a term may mean, from the term base, the references, the memories and the text that it came from. */
import { isCoarseSense } from '../../core/coarse-language.ts';
import { GUESS } from '../../core/confidence.ts';
import type { EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import type { Proposal } from '../../engine/proposal.ts';
import {
  bare,
  counterpartIn,
  fullFormsIn,
  isAbbreviation,
  spellsOut,
} from '../../engine/senses/full-forms.ts';
import { type Context, givenIn, inContext } from '../../engine/senses/in-context.ts';
import { type Sense, SOURCES } from '../../engine/senses/sense.ts';
import { bareKey, fold, searchKey } from '../../engine/text/fold.ts';
import { ABBREVIATION_FIELD } from '../../formats/library/ding.ts';
import { conceptsWithTerm, requireEntry } from '../../termbase/concepts/read.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { documentWith } from '../../termbase/jobs.ts';
import { segmentsWith } from '../../termbase/memory/attest.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referencesOf } from '../library/consulted.ts';
import type { LiveDirection } from './live-direction.ts';
import { type Found, propose } from './propose.ts';

interface Holder {
  db: ReadHandle;
  name: string;
  kind?: string;
}

/** More than anyone reads. Each sense of an abbreviation costs a look-up. */
const MOST_SENSES = 12;

function entriesIn({ db }: Holder, language: string, text: string): StoredEntry[] {
  return conceptsWithTerm(db, language, text)
    .slice(0, 2 * MOST_SENSES)
    .map((concept) => requireEntry(db, concept));
}

function usable({ terms }: StoredEntry, language: string): EntryTerm[] {
  return terms.filter((term) => languagesMatch(term.language, language) && term.status !== 'deprecated');
}

function keyOf({ kind, meaning }: Sense): string {
  return kind + searchKey(meaning).replace(/[^\p{L}\p{N}]|s\b/gu, '');
}

/** The first to give a sense is its source. Later ones add what it lacks. */
function distinct(senses: readonly Sense[]): Sense[] {
  const byKey = new Map<string, Sense>();
  for (const sense of senses) {
    const first = byKey.get(keyOf(sense));
    const translations = first?.translations.length ? first.translations : sense.translations;
    byKey.set(keyOf(sense), { ...sense, ...first, translations });
  }
  return [...byKey.values()];
}

function sensesIn(holder: Holder, live: LiveDirection, term: string): Sense[] {
  const { from, to, referenceIndex } = live;
  const isList = holder.kind === 'abbreviations';
  // Typed in small letters, an abbreviation is one only where it is no word.
  const isMeant = ({ text }: EntryTerm): boolean =>
    text === term ||
    (fold(text) === fold(term) &&
      !caseTellsApart(term, text) &&
      !(isList && referenceIndex?.holding(fold(term)).some((each) => each.source === term)));
  // A dictionary's coarse words are left out of the index.
  const isOffered = (text: string): boolean =>
    holder.kind !== 'dictionary' ||
    (referenceIndex?.holding(fold(term)).some(({ target }) => target === text) ?? false);
  return entriesIn(holder, from, term).flatMap((entry): Sense[] => {
    const sources = usable(entry, from);
    const own = (isList ? sources.slice(0, 1) : sources).find(isMeant);
    const [, inLanguage] =
      Object.entries(entry.definitions ?? {}).find(([tag]) => languagesMatch(tag, from)) ?? [];
    const definition = entry.definition ?? inLanguage ?? Object.values(entry.definitions ?? {}).at(0);
    if (!own || (holder.kind === 'dictionary' && isCoarseSense(definition ?? ''))) return [];
    const targets = usable(entry, to)
      .map(({ text }) => text)
      .filter(isOffered);
    const common = { source: holder.name, ...(holder.db === live.db && { concept: entry.id }) };
    const wordings = [...sources.map(({ text }) => text), definition ?? ''];
    const full = isList
      ? wordings[1]
      : isAbbreviation(own.text) && wordings.find((text) => spellsOut(text, term) && text.length < 100);
    if (!full)
      return definition
        ? [{ kind: 'definition', meaning: definition, translations: targets, ...common }]
        : [];
    const abbreviation = targets.find(isAbbreviation);
    const translations = targets.filter((text) => !isAbbreviation(text)).slice(0, 1);
    return [
      { kind: 'abbreviation', meaning: full, translations, ...(abbreviation && { abbreviation }), ...common },
    ];
  });
}

/** One that an entry gives beside this translation. */
function abbreviationBeside(holders: readonly Holder[], to: string, translation: string): string | undefined {
  const terms = holders.flatMap((holder) =>
    entriesIn(holder, to, translation).flatMap((entry) => usable(entry, to)),
  );
  return terms
    .flatMap(({ text, fields = [] }) => [
      text,
      ...fields.flatMap(({ name, value }) => (name === ABBREVIATION_FIELD ? value : [])),
    ])
    .find((text) => isAbbreviation(text) && spellsOut(translation, text));
}

function isAttested({ evidence }: Proposal): boolean {
  return evidence.some((each) =>
    each.kind === 'parts'
      ? each.parts.every(({ basis, entries }) => basis === 'memory' || entries.length > 0)
      : ['entry', 'reference', 'memory'].includes(each.kind),
  );
}

/** Gives each full form its translation, and the target language's abbreviation where something attests it. */
function translated(
  ctx: ReaderContext,
  live: LiveDirection,
  holders: readonly Holder[],
  senses: readonly Sense[],
  { term, proposals, rejected }: Pick<Found, 'proposals' | 'rejected'> & { term: string },
): Sense[] {
  const isWanted = ({ text }: Proposal): boolean => !rejected.some((each) => bareKey(each) === bareKey(text));
  const worked = senses.map((sense): Sense => {
    if (sense.kind !== 'abbreviation' || sense.concept !== undefined) return sense;
    const all = propose(ctx, live, { term: sense.meaning, top: 3 }).proposals.filter(isWanted);
    const proposal = all.find(({ text }) => !isAbbreviation(text));
    const isSound = proposal && (proposal.confidence >= GUESS || sense.translations.length === 0);
    if (!isSound) return sense;
    // An entry may have its abbreviation in brackets.
    const [, text, short = ''] = /^(.*?)(?: \((\S+)\))?$/.exec(proposal.text)!;
    return isAbbreviation(short) && spellsOut(text, short)
      ? { abbreviation: short, ...sense, translations: [text], proposal: { ...proposal, text } }
      : { ...sense, translations: [proposal.text], proposal };
  });
  const attested = proposals
    .filter((each) => isAbbreviation(each.text) && isAttested(each))
    .map(({ text }) => text);
  const fullForms = worked.filter(({ kind }) => kind === 'abbreviation');
  return worked.map((sense) => {
    if (sense.kind !== 'abbreviation') return sense;
    const [translation] = sense.translations;
    const fitsAlone = (text: string): boolean =>
      fullForms.every((other) => spellsOut(other.translations.at(0) ?? '', text) === (other === sense));
    const inSegments = (): string | undefined =>
      counterpartIn(segmentsWith(live.memories, live, `${sense.meaning} ${term}`), sense.meaning, term);
    const abbreviation =
      sense.abbreviation ??
      inSegments() ??
      (translation && abbreviationBeside(holders, live.to, translation)) ??
      attested.find(fitsAlone);
    return abbreviation
      ? { ...sense, abbreviation, translations: [...sense.translations, abbreviation] }
      : sense;
  });
}

/** Likeliest first. `sentence` is the one that the term came from; a job that holds it lends its whole text. */
export function sensesOf(
  ctx: ReaderContext,
  live: LiveDirection,
  found: Pick<Found, 'proposals' | 'rejected'> & { term: string },
  sentence?: string,
): Sense[] {
  const term = isAbbreviation(found.term) ? bare(found.term) : found.term;
  const holders: Holder[] = [
    { db: live.db, name: SOURCES.termBase },
    ...referencesOf(ctx, live),
    ...referencesOf(ctx, live, 'abbreviations'),
  ];
  const listed = holders.flatMap((holder) => sensesIn(holder, live, term));
  if (listed.length === 0 && !isAbbreviation(term)) return [];
  const context: Context | undefined = sentence
    ? { sentence, document: documentWith(live.db, sentence) ?? sentence }
    : undefined;
  const fullForm = (meaning: string, source: string): Sense => ({
    kind: 'abbreviation',
    meaning,
    source,
    translations: [],
  });
  const given = isAbbreviation(term) && context && givenIn(context, term);
  const remembered = (isAbbreviation(term) ? segmentsWith(live.memories, live, term) : []).flatMap(
    ({ source, reference = SOURCES.memory }) =>
      fullFormsIn(source, term).map((meaning) => fullForm(meaning, reference)),
  );
  const [own, others] = [true, false].map((isOwn) =>
    listed.filter(({ concept }) => isOwn === (concept !== undefined)),
  );
  const all = distinct([
    ...own,
    ...(given ? [{ ...fullForm(given, SOURCES.text), context: 'given' as const }] : []),
    ...remembered,
    ...others,
  ]);

  // Without a text to go by: the user's own, then the full forms that references translate, then what the proposals favour.
  const placeOf = (sense: Sense): number => {
    if (all.indexOf(sense) < own.length || remembered.some((each) => keyOf(each) === keyOf(sense))) return -2;
    if (sense.kind === 'abbreviation') {
      const held = live.referenceIndex?.holding(fold(sense.meaning)) ?? [];
      return held.some((each) => !live.referenceIndex!.isDictionary(each))
        ? -1.5
        : held.length > 0
          ? -1
          : -0.5;
    }
    const place = found.proposals.findIndex(({ text }) =>
      sense.translations.some((each) => fold(each) === fold(text)),
    );
    return place < 0 ? found.proposals.length : place;
  };
  const ordered = all.toSorted((a, b) => placeOf(a) - placeOf(b));
  const senses = (context ? inContext(ordered, term, context) : ordered).slice(0, MOST_SENSES);
  return translated(ctx, live, holders, senses, { ...found, term });
}
