/** Stores the entries of one file as the segments of a translation memory, which has one pair of languages. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { ReadSettings } from '../../core/exchange.ts';
import { languageName, languagesMatch, requireLanguage } from '../../core/languages.ts';
import { MAX_TEXT_LENGTH } from '../../core/limits.ts';
import { memoised } from '../../core/memoise.ts';
import { Problem } from '../../core/problem.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import { widenMemory } from '../../termbase/exchange/memory-languages.ts';
import { type MemoryPlace, MemoryWriter } from '../../termbase/memory/writer.ts';
import type { Tally } from './tally.ts';

export function takeSegments(
  change: MemoryPlace,
  entries: Iterable<FoundEntry>,
  tally: Tally,
  name: string,
  settings: ReadSettings,
): void {
  const pair = [settings.from, settings.to].map((language) => language && requireLanguage(language));
  const isChosen = pair.every(Boolean);
  /** The tags of the first segment, and the sides on which a later one had another variant. */
  let filed: string[] | undefined;
  const mixed = new Set<number>();
  let writer: MemoryWriter | undefined;
  for (const { where, entry } of entries) {
    if (!isChosen) settlePair(pair, entry, name);
    const source = termIn(entry, pair[0], filed?.[0]);
    const target = termIn({ terms: entry.terms.filter((term) => term !== source) }, pair[1], filed?.[1]);
    if (!source || !target) {
      tally.skip({
        where,
        reason: `it has no text in ${(source ? pair[1] : pair[0]) ?? 'a second language'}`,
      });
    } else if (source.text.length + target.text.length > MAX_TEXT_LENGTH) {
      tally.skip({ where, reason: `it is longer than ${MAX_TEXT_LENGTH} characters` });
    } else {
      const tags = [source.language, target.language];
      filed ??= tags;
      writer ??= new MemoryWriter(change, { name, from: tags[0], to: tags[1] });
      for (const side of [0, 1]) if (tags[side] !== filed[side]) mixed.add(side);
      tally.taken++;
      if (writer.add({ source: source.text, target: target.text })) tally.report.segments++;
      else tally.merge({ where, reason: 'a memory holds this segment already' });
    }
  }
  const memory = writer?.finish().memory;
  for (const [side, variant] of filed?.entries() ?? []) {
    const language = mixed.has(side) ? withoutRegion(variant) : variant;
    tally.report.languages[language] ??= 0;
    if (!mixed.has(side)) continue;
    if (memory) widenMemory(change.db, memory, variant, language);
    tally.report.warnings.push(
      `${name} has several regional variants of ${languageName(language)}, and all were taken. To take only one, choose it (--${side === 0 ? 'from' : 'to'} ${variant}).`,
    );
  }
}

/** Fills in the languages that the user left open. Two variants side by side, as in en-US to en-GB, stay two. */
function settlePair(pair: (string | undefined)[], { terms }: Entry, name: string): void {
  const tags = [...new Set(terms.map(({ language }) => language))];
  const isAdaptation = tags.length === 2 && withoutRegion(tags[0]) === withoutRegion(tags[1]);
  const others = (): string[] => tags.filter((tag) => !pair.some((own) => own && languagesMatch(own, tag)));
  for (const side of [0, 1]) {
    const tag = others().at(0);
    pair[side] ??= tag && (isAdaptation ? tag : withoutRegion(tag));
  }
  const rest = others().filter(
    (tag) => !pair.some((own) => own && withoutRegion(own) === withoutRegion(tag)),
  );
  if (rest.length > 0 || (tags.length > 2 && others().length === 0)) {
    const all = [...new Set(rest.length > 0 ? [...pair, ...rest] : tags)].join(', ');
    throw new Problem(
      'ambiguous',
      `${name} has more than two languages (${all}). Choose the two for this memory (--from and --to).`,
    );
  }
}

/** The script stays where the region implies another than the language does: zh-TW is zh-Hant. */
const withoutRegion = memoised((tag) => {
  const { language, script } = new Intl.Locale(tag).maximize();
  const usual = new Intl.Locale(language).maximize().script;
  if (!tag.startsWith(language)) return tag;
  return script && (script !== usual || language === 'zh') ? `${language}-${script}` : language;
});

/** Among several variants, the one that was asked for, and then the one that the memory began with. */
function termIn({ terms }: Entry, wanted?: string, first?: string): EntryTerm | undefined {
  if (wanted === undefined) return undefined;
  const isVariant = (tag: string): boolean => !first || withoutRegion(tag) === withoutRegion(first);
  return (
    terms.find(({ language }) => language === (first ?? wanted)) ??
    terms.find(({ language }) => languagesMatch(wanted, language) && isVariant(language))
  );
}
