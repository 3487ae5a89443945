/** Stores the entries of one file as the segments of a translation memory, which has one pair of languages. */
import type { Entry } from '../../core/entry.ts';
import type { ReadSettings } from '../../core/exchange.ts';
import { languagesMatch, requireLanguage } from '../../core/languages.ts';
import { MAX_TEXT_LENGTH } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import type { Change } from '../../termbase/history/change.ts';
import { MemoryWriter } from '../../termbase/memory/writer.ts';
import type { Tally } from './tally.ts';

export function takeSegments(
  change: Change,
  entries: Iterable<FoundEntry>,
  tally: Tally,
  name: string,
  settings: ReadSettings,
): void {
  const asked = [settings.from, settings.to].map((language) => language && requireLanguage(language));
  const isChosen = asked.every(Boolean);
  let pair = asked;
  let writer: MemoryWriter | undefined;
  for (const { where, entry } of entries) {
    const others = (): string[] =>
      entry.terms
        .map(({ language }) => language)
        .filter((tag) => !pair.some((own) => own && languagesMatch(own, tag)));
    if (!isChosen) {
      for (const side of [0, 1]) pair[side] ??= others().at(0);
      if (others().length > 0) {
        const all = [...pair, ...others()].join(', ');
        throw new Problem(
          'ambiguous',
          `${name} has more than two languages (${all}). Choose the two for this memory (--from and --to).`,
        );
      }
    }
    const source = termIn(entry, pair[0]);
    const target = termIn({ terms: entry.terms.filter((term) => term !== source) }, pair[1]);
    if (!source || !target) {
      tally.skip({
        where,
        reason: `it has no text in ${(source ? pair[1] : pair[0]) ?? 'a second language'}`,
      });
    } else if (source.text.length + target.text.length > MAX_TEXT_LENGTH) {
      tally.skip({ where, reason: `it is longer than ${MAX_TEXT_LENGTH} characters` });
    } else {
      if (!writer) {
        writer = new MemoryWriter(change, { name, from: source.language, to: target.language });
        // `pt` must not gather pt-BR and pt-PT into one memory.
        pair = [source.language, target.language];
        for (const { language } of [source, target]) tally.report.languages[language] ??= 0;
      }
      tally.taken++;
      if (writer.add({ source: source.text, target: target.text })) tally.report.segments++;
      else tally.merge({ where, reason: 'a memory holds this segment already' });
    }
  }
  writer?.finish();
}

function termIn({ terms }: Entry, wanted?: string): Entry['terms'][number] | undefined {
  if (wanted === undefined) return undefined;
  return (
    terms.find(({ language }) => language === wanted) ??
    terms.find(({ language }) => languagesMatch(wanted, language))
  );
}
