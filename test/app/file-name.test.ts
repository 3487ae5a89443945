import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeFileName } from '../../src-main/app/file-name.ts';

test.each([
  ['Cardiologie été.tbx', 'Cardiologie été.tbx'],
  ['心脏.xlsx', '心脏.xlsx'],
  ['../../etc/passwd', '-..-etc-passwd'],
  ['C:\\Users\\me\\terms.csv', 'C--Users-me-terms.csv'],
  ['..', 'Untitled'],
  ['', 'Untitled'],
  ['NUL.tbx', '_NUL.tbx'],
  ['notes. ', 'notes'],
  [`${'a'.repeat(300)}.tbx`, `${'a'.repeat(64)}.tbx`],
])('%j is made safe', (wanted, name) => {
  expect(safeFileName(wanted)).toBe(name);
});

test('any text becomes one short, visible, well-formed name', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), (wanted) => {
      const name = safeFileName(wanted);
      expect(name).toMatch(/^(?!\.)[^/\\\p{Cc}\p{Cs}]+$/u);
      expect(Buffer.byteLength(name)).toBeLessThan(230);
    }),
    { seed: 1 },
  );
});
