import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleEntries } from '../../src-main/termbase/sample.ts';
import { shipped } from '../../src-main/termbase/shipped.ts';
import { read } from '../formats/reading.ts';

test('the sample has the entries that an import of its file gives', () => {
  expect(sampleEntries()).toEqual(read(readFileSync(shipped('sample', 'en-fr.tsv'))).entries);
});
