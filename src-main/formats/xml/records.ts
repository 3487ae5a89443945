/** Streams an XML file as small trees, one for each record. saxes loads no DTD and expands no declared entity. */
import { SaxesParser } from 'saxes';
import { Problem } from '../../core/problem.ts';
import type { Warn } from '../glossary.ts';
import { MAX_RECORD_LENGTH, MAX_XML_DEPTH, sizeInWords } from '../limits.ts';
import { withHtmlEntities, withoutForbidden } from './repair.ts';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  /** Empty outside a record: an ancestor keeps only its name and attributes. */
  children: (XmlElement | string)[];
  parent?: XmlElement;
  line: number;
}

/** Between records nothing is kept, and SDLXLIFF embeds the whole source document there. */
const MAX_GAP_LENGTH = 16 * MAX_RECORD_LENGTH;

export function* readRecords(
  text: Iterable<string>,
  names: readonly string[],
  file: string,
  warn?: Warn,
): Generator<XmlElement> {
  const parser = new SaxesParser();
  parser.ENTITIES = withHtmlEntities(parser.ENTITIES);
  const ready: XmlElement[] = [];
  let open: XmlElement | undefined;
  let closed: XmlElement | undefined;
  let record: XmlElement | undefined;
  let depth = 0;
  let length = 0;
  let blankLines = 0;
  const line = (): number => parser.line + blankLines;
  const keepText = (content: string): void => void (record && open?.children.push(content));

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) {
      throw new Problem(
        'limit',
        `${file} nests more than ${MAX_XML_DEPTH} deep at line ${line()}. Export it again.`,
      );
    }
    const element = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      children: [],
      parent: open,
      line: line(),
    };
    if (record) open?.children.push(element);
    else {
      length = 0;
      if (names.includes(element.name)) record = element;
    }
    open = element;
  });
  parser.on('closetag', () => {
    depth--;
    closed = open;
    open = open?.parent;
    if (!record || record !== closed) return;
    ready.push(record);
    record = undefined;
  });
  parser.on('text', keepText);
  parser.on('cdata', keepText);
  parser.on('error', ({ message }) => {
    const advice = 'Mend that line, or export the file again.';
    throw new Problem(
      'bad-input',
      `${file} is broken XML at line ${line()}: ${explain(message, closed)}. ${advice}`,
    );
  });

  let started = false;
  let repairs = 0;
  for (const chunk of withoutForbidden(text, () => repairs++)) {
    // Blank lines above the declaration are an error to XML, and harmless.
    const content: string = started ? chunk : chunk.trimStart();
    if (!started) blankLines += chunk.slice(0, chunk.length - content.length).split('\n').length - 1;
    started ||= content !== '';
    parser.write(content);
    length += content.length;
    const most = record ? MAX_RECORD_LENGTH : MAX_GAP_LENGTH;
    if (length > most) {
      throw new Problem(
        'limit',
        `${file} has an element of more than ${sizeInWords(most)} at line ${open?.line ?? 1}. Remove it.`,
      );
    }
    yield* ready.splice(0);
  }
  parser.close();
  if (repairs > 0) {
    warn?.(
      `${file} holds control characters that XML does not allow: ${repairs}. Word's line breaks and hyphens were read as such, and the others left out.`,
    );
  }
}

export function elementsOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => typeof child !== 'string');
}

/** The nearest elements of that name below this one. */
export function descendants(element: XmlElement, name: string, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    if (typeof child === 'string') continue;
    if (child.name === name) found.push(child);
    else descendants(child, name, found);
  }
  return found;
}

/** An attribute of this element or, failing that, of its nearest ancestor that has it. */
export function inherited(element: XmlElement | undefined, attribute: string): string | undefined {
  return element && (element.attributes[attribute] ?? inherited(element.parent, attribute));
}

/** An attribute under any prefix. */
export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return Object.entries(element?.attributes ?? {}).find(
    ([key]) => key === name || key.endsWith(`:${name}`),
  )?.[1];
}

/** All of it, markup or not. For the text of a segment, see inline.ts. */
export function textOf(element: XmlElement): string {
  let text = '';
  for (const child of element.children) text += typeof child === 'string' ? child : textOf(child);
  return text;
}

function explain(message: string, closed?: XmlElement): string {
  const cause = message.replace(/^\d+:\d+: |\.$/g, '');
  if (cause === 'unexpected close tag' && closed)
    return `<${closed.name}>, opened at line ${closed.line}, is not closed`;
  if (cause === 'undefined entity') return 'it uses an entity from a DTD, and DTDs are never loaded';
  return cause.includes('entity name') ? 'an & must be written as &amp;' : cause;
}
