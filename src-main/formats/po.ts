/** Reads a gettext PO file: each translated message is an entry of its two sides. */
import type * as Gettext from 'gettext-parser';
import type { ReadSettings } from '../core/exchange.ts';
import { languagesMatch } from '../core/languages.ts';
import { Problem } from '../core/problem.ts';
import { declaredLanguage } from './declared-language.ts';
import { addWeblateFlags, cleanProse } from './details.ts';
import type { Found, Glossary } from './glossary.ts';
import { MAX_WHOLE_LENGTH, sizeInWords } from './limits.ts';
import { onDemand } from './on-demand.ts';
import { NOT_TRANSLATED, pairEntry, UNCONFIRMED } from './segments.ts';
import { withoutTags } from './xml/inline.ts';

export function isPo(head: string): boolean {
  return /^[ \t]*msgid[ \t]+"/m.test(head) && /^[ \t]*msgstr(?:\[0\])?[ \t]+"/m.test(head);
}

export function poLanguages(head: string): string[] {
  return [declaredLanguage(/"Language: *([\w-]+)/.exec(head)?.[1])].filter((tag) => tag !== undefined);
}

export function openPo(text: () => Iterable<string>, file: string, settings: ReadSettings): Glossary {
  const { headers = {}, translations } = parse(text(), file);
  const header = (name: string): string | undefined =>
    declaredLanguage(
      Object.entries(headers)
        .find(([key]) => key.toLowerCase() === name)?.[1]
        .replace(/[@.].*/, ''),
    );
  const to = header('language') ?? settings.to;
  const isOther = (tag?: string): boolean => tag !== undefined && !(to && languagesMatch(tag, to));
  const stated = [header('x-source-language'), settings.from, settings.to].find(isOther);
  // gettext expects its messages in English, and has no standard place to say otherwise.
  const from = stated ?? ['en'].find(isOther);
  const read = function* (): Generator<Found> {
    const messages = Object.values(translations).flatMap((context) => Object.values(context));
    for (const { msgid, msgstr, msgctxt, comments } of messages) {
      const [source, target] = [withoutTags(msgid), withoutTags(msgstr[0] ?? '')];
      if (!source || !from || !to) continue;
      const where = `message "${source.slice(0, 40)}"`;
      if (!target) yield { where, reason: NOT_TRANSLATED };
      else if (/\bfuzzy\b/.test(comments?.flag ?? '') && !settings.unconfirmed)
        yield { where, reason: UNCONFIRMED };
      else {
        const entry = pairEntry(from, source, to, target);
        const note = cleanProse([comments?.extracted, comments?.translator].filter(Boolean).join('\n'));
        if (note) entry.note = note;
        // The context is what tells homonyms apart, as a subject does.
        if (msgctxt) entry.subject = withoutTags(msgctxt);
        addWeblateFlags(entry, comments?.flag?.match(/\b(?:forbidden|read-only)\b/g)?.join(', '));
        yield { where, entry };
      }
    }
  };
  return {
    format: 'gettext PO',
    kind: 'terms',
    questions:
      from && to
        ? []
        : [`${file} is gettext PO, and does not name both its languages. Choose them (--from and --to).`],
    warnings:
      from && !stated
        ? [
            `${file} does not name its source language, and was read as English. If it is not, choose it (--from).`,
          ]
        : [],
    read,
  };
}

function parse(text: Iterable<string>, file: string): Gettext.GetTextTranslations {
  let whole = '';
  for (const chunk of text) {
    if ((whole += chunk).length > MAX_WHOLE_LENGTH)
      throw new Problem(
        'limit',
        `${file} is gettext PO of more than ${sizeInWords(MAX_WHOLE_LENGTH)}. Split it.`,
      );
  }
  try {
    return onDemand<typeof Gettext>('gettext-parser').po.parse(whole);
  } catch (cause) {
    const detail = (cause as Error).message.slice(0, 200);
    throw new Problem('bad-input', `${file} is broken gettext PO (${detail}). Mend it, or export it again.`, {
      cause,
    });
  }
}
