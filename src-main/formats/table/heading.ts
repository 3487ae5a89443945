/** Reads the headings of a table: "en", "Français", "Term [en]", "status:fr", "English_United_States_Def". */
import type { ColumnRole } from '../../core/exchange.ts';
import { canonicalLanguage, languageName, resolveLanguage } from '../../core/languages.ts';
import { isFlagHeading } from '../../core/term-flags.ts';
import { cleanTerm } from '../details.ts';
import { nameKey, roleNamed } from '../vocabulary.ts';
import { unguardFormula } from './sheet.ts';

export interface Heading {
  role: ColumnRole;
  language?: string;
  /** The heading less its language: what a field is kept under. */
  name: string;
  /** For a heading that says "source" or "target" and leaves the language to the user. */
  side?: 'from' | 'to';
  /** The language may be an accident: a rare code, or found at the edge of words that mean nothing to us. */
  loose?: boolean;
  /** It says itself that it is a field. */
  declared?: boolean;
  /** Whose the column is, where its heading says so: the entry's, or that of the term on its left. */
  level?: 'entry' | 'term';
}

/** Marks a field whose bare name would be taken for something else. */
export const FIELD_PREFIX = 'field: ';
/** Our own heading for terms that must not be taken apart or doubted, as in `whole term [en]`. */
export const WHOLE_TERM = 'whole term';
const SOURCE =
  /^(?:src|source|original|ausgangs|quell|(?:terme|texte?|langue)source)(?:term|text|segment|string|sentence|phrase|word|value|content|sprache|lang|language|locale)?$/;
const TARGET =
  /^(?:tgt|trg|target|translation|translated|equivalent|traduction|(?:terme|texte|langue)?cible|ubersetzung|ziel|traduccion|traduzione|traducao|перевод|vertaling|oversattning|kaannos|tłumaczenie|preklad|forditas)(?:term|text|segment|string|sentence|phrase|word|value|content|sprache|lang|language|locale)?$/;
/** Longer text is a title or data. */
const MAX_HEADING_LENGTH = 80;

export function readHeading(cell: string): Heading {
  const text = unguardFormula(cleanTerm(cell)).replace(/^#\s*(?=\p{L})/u, '');
  const [, level, label] = /^>>([ELIT])<< ?(.+)/.exec(text) ?? [];
  if (level) return converterHeading(level, label);
  const bracketed = /^(.+?) ?[[(]([^[\]()]+)[\])]$/.exec(text.length < 1000 ? text : '');
  if (text.startsWith(FIELD_PREFIX)) {
    // Our own headings end in the term's language, or in "[concept]".
    return {
      role: 'field',
      name: (bracketed?.[1] ?? text).slice(FIELD_PREFIX.length),
      language: canonicalLanguage(bracketed?.[2] ?? ''),
      declared: true,
    };
  }
  if (text.length > MAX_HEADING_LENGTH) return { role: 'field', name: text };
  const side = sideOf(text);
  if (side) return { role: 'term', name: text, side };
  // "Term [es]" is not the French "termes".
  const [, word, code] = /^(\p{L}+)[\s_:.[(-]+(?!id)([a-z]{2})[\])]?$/iu.exec(text) ?? [];
  const role =
    (word && roleNamed(word) && resolveLanguage(code) ? undefined : roleNamed(text)) ??
    (text === '#' || /^n[°º]$/i.test(text) ? 'id' : undefined);
  if (role) return { role, name: text };
  if (isFlagHeading(text)) return { role: 'field', name: text };
  // IATE starts the name of a term's own column with T_.
  if (/^T_[A-Z_]{4,}$/.test(text)) return { role: 'field', name: text, level: 'term' };
  if (bracketed && !bareLanguage(bracketed[1])) {
    const [, name, inside] = bracketed;
    const known =
      sideOf(name) && text.at(-1) === ')' ? 'term' : name === WHOLE_TERM ? 'term' : roleNamed(name);
    const language =
      resolveLanguage(inside) ??
      resolveLanguage(inside.replace(' ', '-')) ??
      (known && text.at(-1) === ']' ? canonicalLanguage(inside) : undefined);
    if (language) return { role: known ?? 'field', name, language };
  }
  const language = bareLanguage(text);
  if (language) return { role: 'term', name: text, language, loose: isRareCode(text, language) };
  return compoundHeading(text) ?? { role: 'field', name: text };
}

/** Glossary Converter marks each column as the entry's, a language, or a language's or term's own. */
function converterHeading(level: string, label: string): Heading {
  if (level === 'L') return { role: 'term', name: label, language: resolveLanguage(label) };
  const role = roleNamed(label) ?? 'field';
  return { role: role === 'term' ? 'field' : role, name: label, level: level === 'E' ? 'entry' : 'term' };
}

/** Hundreds of three-letter words are also the code of a small language: "alt", "new", "kde". */
function isRareCode(text: string, language: string): boolean {
  return (
    /^[a-z]{3}$/i.test(text) && language.length > 2 && resolveLanguage(languageName(language)) !== language
  );
}

function sideOf(text: string): Heading['side'] {
  const key = nameKey(text);
  return SOURCE.test(key) ? 'from' : TARGET.test(key) ? 'to' : undefined;
}

function bareLanguage(text: string): string | undefined {
  const named = resolveLanguage(text.replace(/[:*]$/, '').replace(/^([a-z]{2}) ([A-Z]{2})$/, '$1-$2'));
  // `resolveLanguage` also finds a language in brackets after any words at all.
  const before = /^(.+?) ?[[(]/.exec(text)?.[1];
  return before === undefined ? named : resolveLanguage(before) && (named ?? resolveLanguage(before));
}

/** A language and a role in either order, joined by a space or a mark. */
function compoundHeading(text: string): Heading | undefined {
  let loose: Heading | undefined;
  for (const joint of text.matchAll(/[\s_:./-]+/g)) {
    const [left, right] = [text.slice(0, joint.index), text.slice(joint.index + joint[0].length)];
    for (const [name, rest] of [
      [left, right],
      [right, left],
    ]) {
      const role = roleNamed(name);
      const side = role && role !== 'language' ? sideOf(rest) : undefined;
      if (role && side) return { role, name, side };
      const language = roleNamed(rest) ? undefined : bareLanguage(rest);
      if (language && (role || sideOf(name))) return { role: role ?? 'term', name, language };
      if (language && name && !isRareCode(rest, language))
        loose ??= { role: 'field', name, language, loose: true };
    }
  }
  return loose;
}

/** Some headings can only be understood beside the others. */
export function readHeadings(cells: readonly string[]): Heading[] {
  const headings = cells.map(readHeading);
  for (const [index, heading] of headings.entries()) {
    const { role, language, name, loose } = heading;
    if (!language || (role !== 'field' && role !== 'source' && role !== 'definition')) continue;
    const hasTerm = headings.some((other) => other.role === 'term' && other.language === language);
    const hasTwin = headings.some(
      (other) => other.name === name && other.language && other.language !== language,
    );
    const better = headings.some(
      (other) => other.language === language && other.role === 'field' && !other.loose,
    );
    // "Disease EN" beside "Disease FR" holds terms, as does "Source [en]", unless that language has a better column.
    if (!hasTerm && (!loose || hasTwin) && (role !== 'definition' || (hasTwin && !better)))
      headings[index] = { role: 'term', name, language };
    else if (loose && !hasTerm) headings[index] = { role: 'field', name: cleanTerm(cells[index]) };
  }
  const named = new Set(
    headings.map(({ role, language, loose }) => role === 'term' && !loose && language).filter(Boolean),
  );
  const hasTarget = headings.some(({ role, side }) => role === 'term' && side === 'to');
  const hasPlainTerm = headings.some(({ role, side, language }) => role === 'term' && !side && !language);
  return headings.map((heading, index) => {
    if (heading.role === 'term' && heading.loose && named.size >= 2)
      return { role: 'field', name: cleanTerm(cells[index]) };
    if (heading.role !== 'term' || heading.language) return heading;
    const isReference =
      heading.side === 'from' && (hasPlainTerm || !hasTarget) && (hasPlainTerm || named.size !== 1);
    // Beside two named languages, "Source" is where a term was found and "Name" is somebody's name.
    if (named.size < 2 && !isReference) return heading;
    return { role: roleNamed(heading.name) === 'source' ? 'source' : 'field', name: heading.name };
  });
}
