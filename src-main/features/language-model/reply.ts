/** From what a model wrote to a short list of plain, one-line strings. Nothing in a reply is ever acted on. */
import { MAX_TERM_LENGTH } from '../../core/limits.ts';
import { tidy } from '../../engine/text/fold.ts';

const MAX_TRANSLATIONS = 5;
/** The answer stands at the end, after any reasoning. */
const READ_LENGTH = 20_000;
const LIST = /"translations"\s*:\s*(\[(?:[^\]"]|"(?:[^"\\]|\\.)*")*\])/g;
/** Line breaks and other control codes, the marks that reverse the text on screen, and what broken UTF-8 leaves. */
const NOT_IN_A_TERM = /[\p{Cc}\p{Surrogate}\u202a-\u202e\u2066-\u2069\ufffd]/u;
const WRAPPED = /^["“„«「*`]+\s*([^"“”„«»「」*`]+?)\s*["”“»」*`]+$/u;

/** One Chinese character can take some eight letters to say. Beyond that, the model is explaining. */
function longestFor(term: string): number {
  const ideographs = term.match(/[\p{sc=Han}\p{sc=Hangul}]/gu)?.length ?? 0;
  return Math.min(MAX_TERM_LENGTH, 80 + 3 * term.length + 5 * ideographs);
}

function usable(items: unknown[], term: string): string[] {
  const texts = items
    .flatMap((item) => (typeof item === 'string' && !NOT_IN_A_TERM.test(item.trim()) ? tidy(item) : []))
    .filter((text) => /[\p{L}\p{N}]/u.test(text) && text.length <= longestFor(term));
  return [...new Set(texts)].slice(0, MAX_TRANSLATIONS);
}

function afterReasoning(reply: string): string {
  return reply.split('</think>').at(-1)!.split('<think>')[0].slice(-READ_LENGTH).trim();
}

function listIn(json: string): unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The last `{"translations": [...]}`, whatever stands around it, or a bare list. Prose alone may be a refusal. */
export function translationsInJson(reply: string, term: string): string[] {
  const text = afterReasoning(reply);
  const lists = [text.replace(/^```\w*|```$/g, ''), ...[...text.matchAll(LIST)].map(([, list]) => list)];
  return usable(lists.map(listIn).findLast(Boolean) ?? [], term);
}

/** The first line, without the quotation marks and the full stop that a model puts around a term. */
export function translationInText(reply: string, term: string): string[] {
  const [line] = afterReasoning(reply).split('\n');
  const withoutStop = (text: string): string =>
    /[.。]/.test(term) ? text : text.replace(/^([^.。]*)[.。]$/, '$1');
  const text = withoutStop(withoutStop(line.trim()).replace(WRAPPED, '$1'));
  // "Here is the translation:" introduces one, and is none.
  return /[:：]$/.test(text) && !/[:：]$/.test(term) ? [] : usable([text], term);
}
