/**
 * How our own TBX holds what TBX-Basic has no category for, while staying valid. The reader applies these only to
 * files that carry the signature, so another tool's notes and ids are never reinterpreted.
 */
import type { Field } from '../../core/entry.ts';
import { decodeCharacters, encodeCharacters } from './markup.ts';

export const SIGNATURE = 'Exported from Termwright';

/** A note that starts with one of these holds that property of the term. */
const LABELS = { note: 'Note: ', partOfSpeech: 'Part of speech: ', gender: 'Gender: ' };
type Labelled = keyof typeof LABELS;
const FIELD_NOTE = /^\[((?:[^\]]|\]\])+)\] (.*)$/s;

/** An XML name for a concept. `serial` tells it from another with the same id, or stands in for a missing one. */
export function encodeId(externalId: string | undefined, serial?: number): string {
  const name = encodeCharacters(externalId ?? '', /^[^A-Za-z_]|[^\w.-]|\.(?=tw\d+$)|^t(?=w\d+$)/g);
  // A leading digit is so common that it gets a form that people can read.
  const readable = name.replace(/^_(?=\d)/, '_x005F_').replace(/^_x003(\d)_/, '_$1');
  return serial === undefined ? readable : `${readable}${readable && '.'}tw${serial}`;
}

export function decodeId(id: string): string {
  return decodeCharacters(id.replace(/(?:^|\.)tw\d+$/, '').replace(/^_(?=\d)/, ''));
}

export function fieldNote({ name, value }: Field): string {
  return `[${name.replaceAll(']', ']]')}] ${value}`;
}

export function labelledNote(property: Labelled, value: string): string {
  const plain = property === 'note' && !value.startsWith('[') && !labelOf(value);
  return plain ? value : LABELS[property] + value;
}

export function decodeNote(note: string): Field & { role: Labelled | 'field' } {
  const field = FIELD_NOTE.exec(note);
  if (field) return { role: 'field', name: field[1].replaceAll(']]', ']'), value: field[2] };
  const label = labelOf(note);
  const role = label ?? 'note';
  return { role, name: role, value: label ? note.slice(LABELS[label].length) : note };
}

function labelOf(note: string): Labelled | undefined {
  return (Object.keys(LABELS) as Labelled[]).find((property) => note.startsWith(LABELS[property]));
}
