import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalAddress } from '../../../src-main/features/language-model/address/address.ts';
import { allowedPart } from '../../../src-main/features/language-model/question.ts';
import { translationInText, translationsInJson } from '../../../src-main/features/language-model/reply.ts';
import { EN_FR } from '../../termbase/fixture.ts';

test.each([
  ['{"translations":["kyste rénal","kyste du rein"]}', ['kyste rénal', 'kyste du rein']],
  [
    'Sure {as asked}:\n```json\n{ "translations" : ["kyste [rénal]"] }\n```\nAnything else?',
    ['kyste [rénal]'],
  ],
  ['<think>{"translations":["rein"]}?</think>{"translations":["kyste"]}', ['kyste']],
  ['<think>Perhaps {"translations":["rein"]}', []],
  ['{"translations":["kyste"]} in the form {"translations": [...]}', ['kyste']],
  ['```json\n["kyste"]\n```', ['kyste']],
  ['{"translations":[" kyste  re\\u0301nal ", "kyste rénal", "", "…", 7, null, {"a":1}]}', ['kyste rénal']],
  ['{"translations":["a\\nb", "\\u001b[31mrouge", "\\u202ekyste", "\\ud800"]}', []],
  [JSON.stringify({ translations: ['mot '.repeat(50), ...'abcdefg'] }), [...'abcde']],
  ['{"translations":["kyste ré', []],
  ['I cannot help with that.', []],
])('the JSON reply %s', (reply, translations) => {
  expect(translationsInJson(reply, 'renal cyst')).toEqual(translations);
});

test.each([
  ['\n« Kyste rénal ».\nThis means…', ['Kyste rénal']],
  ['**kyste rénal**', ['kyste rénal']],
  ['肾囊肿。', ['肾囊肿']],
  ['injection i.v.', ['injection i.v.']],
  ['"os" de "verre"', ['"os" de "verre"']],
  ['Here is the translation:\nkyste', []],
  ['', []],
])('the plain reply %j', (reply, translations) => {
  expect(translationInText(reply, 'renal cyst')).toEqual(translations);
});

test('whatever a model writes gives a few short lines', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('{"translations":[', '"', '\\', ']}', ',', '\n', '</think>'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      for (const read of [translationsInJson, translationInText])
        for (const text of read(pieces.join(''), 'cyst')) expect(text).toMatch(/^\P{Cc}{1,92}$/u);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a question holds what is shared and nothing else, within bounds', () => {
  const entry = { source: 'cyst', target: 'kyste' };
  const asked = {
    term: ' renal  cyst',
    ...EN_FR,
    note: 'private',
    entries: [{ source: 'x'.repeat(201), target: 'x' }, ...Array(20).fill({ ...entry, client: 'private' })],
    forbidden: ['cyste'],
    sentence: `${'Before. '.repeat(200)}A renal cyst was seen. ${'After. '.repeat(200)}`,
  };
  const terms = { term: 'renal cyst', ...EN_FR };
  const entries = { ...terms, entries: Array(8).fill(entry), forbidden: ['cyste'] };
  expect(allowedPart(asked, 'terms')).toStrictEqual(terms);
  expect(allowedPart(asked, 'entries')).toStrictEqual(entries);
  expect(allowedPart(asked, 'sentences')).toStrictEqual({
    ...entries,
    sentence: expect.stringMatching(/^.{245}renal cyst.{245}$/),
  });
  expect(allowedPart({ ...terms, entries: [], forbidden: [], sentence: ' ' }, 'sentences')).toStrictEqual(
    terms,
  );
});

test.each([
  ['localhost:11434', 'http://localhost:11434/v1'],
  [' HTTP://127.0.0.1:8080/v1/ ', 'http://127.0.0.1:8080/v1'],
  ['models.example/openai/v1/chat/completions', 'https://models.example/openai/v1'],
  ['https://models.example/chat/completions', 'https://models.example/chat/completions'],
])('the address %s is stored as %s', (typed, stored) => {
  expect([canonicalAddress(typed), canonicalAddress(stored)]).toEqual([stored, stored]);
});

test.each([
  '',
  'secret',
  'file:///secret',
  'https://me:secret@models.example',
  'https://models.example/v1?key=secret',
])('the address %j is refused without being repeated', (typed) =>
  expect(() => canonicalAddress(typed)).toThrow(/^(?!.*secret).*address/),
);
