/** Reads a gettext PO file: each translated message is an entry of its two sides. */
import type * as Gettext from 'gettext-parser';
import { languagesMatch } from '../core/languages.ts';
import { Problem } from '../core/problem.ts';
import { accessKeyMarks, withoutAccessKey } from './access-keys.ts';
import { declaredLanguage } from './declared-language.ts';
import { addWeblateFlags, cleanProse } from './details.ts';
import type { Found, Glossary, Reading } from './glossary.ts';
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

export function openPo(text: () => Iterable<string>, file: string, settings: Reading): Glossary {
  const { headers = {}, translations } = parse(text(), file);
  const messages = Object.values(translations)
    .flatMap((context) => Object.values(context))
    .filter(({ msgid }) => msgid);
  const given = (name: string): string | undefined =>
    Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  const header = (name: string): string | undefined => declaredLanguage(given(name)?.replace(/[@.].*/, ''));
  // A template, which has no translations, may name its source language there.
  const isTemplate = messages.every(({ msgstr }) => !msgstr.some(Boolean));
  const to = (isTemplate && settings.everySegment ? undefined : header('language')) ?? settings.to;
  const isOther = (tag?: string): boolean => tag !== undefined && !(to && languagesMatch(tag, to));
  const stated = [header('x-source-language'), settings.from, settings.to].find(isOther);
  // gettext expects its messages in English, and has no standard place to say otherwise.
  const from = stated ?? ['en'].find(isOther);
  const marks =
    given('x-accelerator-marker')?.match(/\S/g) ?? accessKeyMarks(messages.map(({ msgid }) => msgid));
  const plain = (form = ''): string =>
    marks.reduce((rest, mark) => withoutAccessKey(rest, mark) ?? rest, withoutTags(form));
  const read = function* (): Generator<Found> {
    for (const [at, message] of messages.entries()) {
      const { msgid, msgstr, comments } = message;
      const [source, target] = [plain(msgid), plain(msgstr[0])];
      if (!source || !from || !to) continue;
      const where = `message "${source.slice(0, 40)}"`;
      const context = withoutTags(message.msgctxt?.replace(/^\d+:/, '') ?? '');
      if (settings.everySegment) {
        for (const { place, sides } of formsOf(message))
          yield {
            where: where + place,
            number: at + 1,
            entry: pairEntry(from, plain(sides[0]), to, plain(sides[1])),
          };
      } else if (!target) yield { where, reason: NOT_TRANSLATED };
      else if (/\bfuzzy\b/.test(comments?.flag ?? '') && !settings.unconfirmed)
        yield { where, reason: UNCONFIRMED };
      else {
        const entry = pairEntry(from, source, to, target);
        const note = cleanProse([comments?.extracted, comments?.translator].filter(Boolean).join('\n'));
        if (note) entry.note = note;
        // The context is what tells homonyms apart, as a subject does.
        if (context) entry.subject = context;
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

/** Each translated form beside the source form that it renders. */
function formsOf({
  msgid,
  msgid_plural: plural,
  msgstr,
}: Gettext.GetTextTranslation): { place: string; sides: string[] }[] {
  if (!plural) return [{ place: '', sides: [msgid, msgstr[0]] }];
  // A language with one form has no singular, and one with six starts at zero.
  const singular = msgstr.length === 1 ? -1 : msgstr.length === 6 ? 1 : 0;
  return msgstr.map((form, at) => ({
    place: `, msgstr[${at}]`,
    sides: [at === singular ? msgid : plural, form],
  }));
}

/**
 * The parser files messages by context and text, which loses their order and any that comes twice. So each but
 * the header gets a serial number in front of its context, within its own line.
 */
function withSerials(text: string): string {
  let serial = 0;
  let inContext = false;
  return text.replace(
    /^[ \t]*(msgctxt|msgid)[ \t]+"("\s*msgstr)?/gm,
    (all, keyword: string, header?: string) => {
      const follows = inContext;
      inContext = keyword === 'msgctxt';
      if (inContext) return `msgctxt "${++serial}:`;
      return follows || header ? all : `msgctxt "${++serial}:" ${all}`;
    },
  );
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
    return onDemand<typeof Gettext>('gettext-parser').po.parse(withSerials(whole));
  } catch (cause) {
    const detail = (cause as Error).message.slice(0, 200);
    throw new Problem('bad-input', `${file} is broken gettext PO (${detail}). Mend it, or export it again.`, {
      cause,
    });
  }
}
