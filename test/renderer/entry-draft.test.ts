import { expect, test } from 'vitest';
import type { Entry } from '../../src-main/core/entry.ts';
import { corrected } from '../../src-renderer/consistency/correction.ts';
import { checkEntry, draftOf, entryOf, fingerprint } from '../../src-renderer/editor/draft.ts';
import { compareFacts } from '../../src-renderer/editor/entry-wording.ts';

const entry: Entry = {
  externalId: 'C1',
  subject: 'Anatomy',
  definitions: { de: 'Ein Organ.' },
  fields: [{ name: 'project', value: 'P7' }],
  terms: [
    { language: 'en', text: 'kidney', fields: [{ name: 'register', value: 'neutral' }] },
    {
      language: 'fr-FR',
      text: 'rognon',
      status: 'preferred',
      gender: 'masculine',
      origin: 'accepted',
      acceptance: { by: 'A', at: '2026-01-01' },
    },
  ],
};

test('the form gives back all that it was given, the parts that it does not show included', () => {
  const draft = draftOf(entry, ['en', 'fr']);
  expect(draft.languages.map(({ tag }) => tag)).toEqual(['en', 'fr-FR', 'de']);
  expect(entryOf(draft)).toEqual(entry);
});

test('a blank row or a field typed and emptied again is no change, but a new word is', () => {
  const draft = draftOf(entry, ['en', 'sv']);
  const untouched = fingerprint(draft);
  draft.languages[0].terms[0].note = ' ';
  expect(fingerprint(draft)).toBe(untouched);
  draft.languages[0].terms[0].fields[0].value = 'technical';
  expect(fingerprint(draft)).not.toBe(untouched);
  expect(entry.terms[0].fields?.[0].value).toBe('neutral');
});

test('a note on a row without a term is refused rather than dropped', () => {
  const draft = draftOf(entry, ['en', 'sv']);
  draft.languages[1].terms[0].note = 'Ask the client.';
  expect(() => checkEntry(entryOf(draft))).toThrow(/under Swedish has details but no term/);
});

test('a replaced translation keeps its place and status, and the history shows old and new together', () => {
  const after = corrected(entry, { target: 'rognon', expected: { text: 'rein' } }, 'fr', 'replace');
  expect(after.terms[1]).toEqual({ language: 'fr-FR', text: 'rein', status: 'preferred' });
  expect(
    compareFacts(entry, after)
      .slice(1, 5)
      .map(({ value, change }) => [value, change]),
  ).toEqual([
    ['neutral', undefined],
    ['rognon', 'removed'],
    ['rein', 'added'],
    ['Anatomy', undefined],
  ]);
  expect(() => corrected(after, { target: 'rognon', expected: { text: 'rein' } }, 'fr', 'add')).toThrow(
    /has changed since/,
  );
});
