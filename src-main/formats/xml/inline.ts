/** The text of a segment as its reader saw it: no tool's tag stays in it, and none glues two words together. */
import { decodeHTMLStrict } from 'entities/decode';
import { cleanTerm } from '../details.ts';
import { inFont, superscript } from '../text/appearance.ts';
import { attributeOf, textOf, type XmlElement } from './records.ts';
import type { TagCodes } from './tag-codes.ts';

/** Stand-ins until the neighbours are known. No text holds them: they are not characters. */
export const UNKNOWN_TAG = '\ufdd0';
const [RAISE, LOWER] = ['\ufdd1', '\ufdd2'];
const RAISED = /\ufdd1([^\ufdd1\ufdd2]*)\ufdd2/g;
const STAND_INS = /[\ufdd0-\ufdd2]/g;
/** Between two words or sentences, an unknown tag stood for a break, a picture or a field. */
const GLUING = /(?<=[\p{L}\p{N}.,;:!?)%])\ufdd0+(?=[\p{L}\p{N}(])/gu;
const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

const ALONE = new Set(['ph', 'x', 'ut']);
const PAIRED = new Set(['bpt', 'ept', 'it', 'bx', 'ex', 'sc', 'ec', 'sm', 'em']);
const BLOCKS = 'br|p|div|li|ul|ol|tr|td|th|table|h[1-6]|hr|tab|cr';
const SPACING_TYPE = /^(?:x-|xlf:)?(?:lb|pb|cb|br|tab|nbsp|(?:soft|line)-?break)$/i;
const SPACING_CODE = new RegExp(
  String.raw`^\s+$|\\(?:[nrt~](?![a-z])|line|tab|par\b|cell|e[mn]space)|<\/?(?:\w+:)?(?:${BLOCKS})\b`,
  'i',
);
const HYPHEN_CODE = /^\\_|(?:no|non)-?break(?:ing)?-?hyphen/i;
/** What stands inside a word without parting it. */
const SILENT_CODE =
  /^\\-|(?:soft|optional)-?hyphen|bookmark|proofErr|lastRenderedPageBreak|^<\/?(?:cf|[biu]|span|font)\b/i;
const RAISING_CODE =
  /^(?:x-|\w+:)?sup(?:er(?:script)?)?$|(?:<|&lt;)sup\b|\\super\b|superscript(?!="?(?:off|false|0))/i;
const LOWERING_CODE = /(?:<|&lt;)\/sup\b|\\nosupersub\b/i;
/** Some filters make a lone tag of each end of a raised stretch. Any other lone tag, such as a footnote's, raises nothing. */
const OPENS_RAISED = /(?:<|&lt;)sup\b|^\{?\\super\b/i;
const CLOSING = new Set(['ept', 'ex', 'ec']);

const INLINE_HTML =
  'a|b|i|u|s|em|strong|span|font|sub|sup|small|big|code|mark|strike|img|cf|g|x|bx|ex|ph|bpt|ept|mrk';
/** HTML that a filter left as text, and OmegaT's numbered tags. "p<0.05" and "<LLOQ>" are neither. */
const TAG_AS_TEXT = new RegExp(
  String.raw`<(\/?)(${BLOCKS}|${INLINE_HTML}|[a-z]{1,2}\d{1,3}|(?:w|mq):\w+)(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))*\s*(\/?)>`,
  'gi',
);
const BLOCK = new RegExp(`^(?:w:)?(?:${BLOCKS})\\d*$`, 'i');
/** The tools that write their tags in braces: `{1}`, and in Phrase `{b>bold<b}` as well. */
const BRACED = /\{(?:\d+|j)\}|\{[\w^]{1,5}>|<[\w^]{1,5}\}/g;

export interface Tagging {
  braces?: boolean;
  codes?: TagCodes;
  onDeletion?: () => void;
}

export function segmentText(element: XmlElement | undefined, tagging: Tagging = {}): string {
  return element ? withoutTags(contentOf(element, tagging), tagging) : '';
}

/** For a term or a note, in which whatever looks like a tag is text. Line breaks are kept. */
export function markedText(element: XmlElement): string {
  const { children } = element;
  if (children.length === 1 && typeof children[0] === 'string') return children[0];
  return settled(contentOf(element, {}));
}

/** For tags that arrive as text. */
export function withoutTags(given: string, { braces }: Tagging = {}): string {
  let text = braces ? given.replace(BRACED, bracedMeaning) : given;
  if (text.includes('<')) text = text.replace(TAG_AS_TEXT, textualMeaning);
  if (text.includes('&')) text = decodeHTMLStrict(text);
  // MateCat's line break and tab.
  if (text.includes('##$_')) text = text.replace(/##\$_\w+\$##/g, ' ');
  return cleanTerm(settled(text));
}

function settled(text: string): string {
  if (text.search(STAND_INS) < 0) return text;
  return text
    .replace(RAISED, (_, inside: string) => superscript(inside))
    .replace(/[\ufdd1\ufdd2]/g, '')
    .replace(GLUING, (tags, at: number, whole: string) =>
      WITHOUT_SPACES.test(whole[at - 1] + whole[at + tags.length]) ? '' : ' ',
    )
    .replace(STAND_INS, '');
}

function bracedMeaning(tag: string): string {
  if (tag.includes('^')) return tag.startsWith('{') ? RAISE : LOWER;
  return tag.startsWith('{') && tag.endsWith('}') ? UNKNOWN_TAG : '';
}

function textualMeaning(_: string, closing: string, name: string, empty: string): string {
  if (BLOCK.test(name)) return ' ';
  if (name.toLowerCase() === 'sup') return closing ? LOWER : RAISE;
  return empty || name.toLowerCase() === 'img' ? UNKNOWN_TAG : '';
}

function contentOf({ children }: XmlElement, tagging: Tagging): string {
  let text = '';
  for (const child of children) {
    if (typeof child === 'string') text += child;
    else if (isDeleted(child)) tagging.onDeletion?.();
    else if (isCode(child)) text += meaningOf(child, tagging);
    else if (child.name === 'cp') text += String.fromCharCode(parseInt(child.attributes.hex ?? '20', 16));
    else if (BLOCK.test(child.name)) text += ` ${contentOf(child, tagging)} `;
    else text += child.children.length > 0 || child.name === 'mrk' ? formatted(child, tagging) : UNKNOWN_TAG;
  }
  return text;
}

/** Whether the element holds another format's code, where others hold text. */
export function isCode({ name }: XmlElement): boolean {
  return ALONE.has(name) || PAIRED.has(name);
}

/** The content of an element that encloses text, raised or in a font of symbols where its code says so. */
function formatted(element: XmlElement, tagging: Tagging): string {
  const { equivStart, dispStart } = element.attributes;
  const { code = equivStart ?? dispStart ?? '', font } = tagging.codes?.of(element) ?? {};
  const content = inFont(contentOf(element, tagging), font);
  return RAISING_CODE.test(typeOf(element)) || RAISING_CODE.test(code) ? RAISE + content + LOWER : content;
}

function typeOf(element: XmlElement): string {
  const { ctype, subType, type } = element.attributes;
  return ctype ?? attributeOf(element, 'fs') ?? subType ?? type ?? '';
}

function isDeleted({ name, attributes }: XmlElement): boolean {
  if (name !== 'mrk') return name === 'del';
  return Object.entries(attributes).some(
    ([key, value = '']) => /type$/.test(key) && /(?:^|[-:])del(?:eted?|etion)?$/i.test(value),
  );
}

/** What a tag that holds another format's code shows in the finished document. */
function meaningOf(tag: XmlElement, { codes }: Tagging): string {
  const { name, attributes } = tag;
  const code =
    textOf(tag) ||
    (codes?.of(tag)?.code ?? attributes['equiv-text'] ?? attributes.equiv ?? attributes.disp ?? '');
  const type = typeOf(tag);
  if (SPACING_TYPE.test(type) || SPACING_CODE.test(code)) return ' ';
  if (CLOSING.has(name) || LOWERING_CODE.test(code)) return LOWER;
  if (OPENS_RAISED.test(code)) return RAISE;
  if (PAIRED.has(name)) return RAISING_CODE.test(type) || RAISING_CODE.test(code) ? RAISE : '';
  if (HYPHEN_CODE.test(code) || HYPHEN_CODE.test(type)) return '-';
  // memoQ makes a tag of a single character, and HTML filters of an entity.
  const character = decodeHTMLStrict(/^<mq:ch val="([^"]*)"/.exec(code)?.[1] ?? code);
  if (/^[^\w{}\\]$/u.test(character)) return character;
  return SILENT_CODE.test(code) || SILENT_CODE.test(type) ? '' : UNKNOWN_TAG;
}
