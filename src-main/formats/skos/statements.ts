/** Streams the statements of an RDF file, in Turtle, N-Triples or RDF/XML. Nothing that a file points to is fetched. */
import { EventEmitter } from 'node:events';
import type * as N3 from 'n3';
import type * as RdfXml from 'rdfxml-streaming-parser';
import { Problem } from '../../core/problem.ts';
import { onDemand } from '../on-demand.ts';
import { withoutForbidden } from '../xml/repair.ts';

export type Syntax = 'Turtle' | 'RDF/XML';

export interface Statement {
  subject: { value: string; termType: string };
  predicate: { value: string };
  object: { value: string; language?: string };
}

/** For files whose addresses are relative. */
export const BASE = 'file:///';

/** Both parsers are streams that work as soon as they are fed, so a reader need not wait for an event. */
export function readStatements(
  text: Iterable<string>,
  syntax: Syntax,
  file: string,
  take: (statement: Statement) => void,
): void {
  let fault: Error | null | undefined;
  const check = (): void => {
    if (!fault) return;
    const detail = fault.message.slice(0, 200).replace(/\.$/, '');
    throw new Problem('bad-input', `${file} is broken ${syntax} (${detail}). Mend it, or download it again.`);
  };
  if (syntax === 'Turtle') {
    const input = new EventEmitter();
    const parser = new (onDemand<typeof N3>('n3').Parser)({ baseIRI: BASE });
    parser.parse(input, (error, quad) => void (error ? (fault ??= error) : quad && take(quad)));
    for (const chunk of text) {
      input.emit('data', chunk);
      check();
    }
    input.emit('end');
    return check();
  }
  const { RdfXmlParser } = onDemand<typeof RdfXml>('rdfxml-streaming-parser');
  const parser = new RdfXmlParser({
    baseIRI: BASE,
    validateUri: false,
    trackPosition: true,
    allowDuplicateRdfIds: true,
  });
  parser.on('error', (error: Error) => (fault ??= error));
  parser.push = (statement: Statement) => (take(statement), true);
  let tail = '';
  for (const chunk of withoutForbidden(text, () => {})) {
    parser._transform(tail ? chunk : chunk.trimStart(), 'utf8', (error) => (fault ??= error));
    tail = (tail + chunk).trimEnd().slice(-1000);
    check();
  }
  // The parser does not notice a file that stops short.
  if (!/<\/(?:[\w.-]+:)?RDF\s*>/.test(tail)) fault = new Error('it ends too soon');
  check();
}
