import { expect, test } from 'vitest';
import { typeOf } from '../../../src-main/core/term-types.ts';
import { langSet, tbx } from '../../formats/reading.ts';
import { desk } from './desk.ts';

test('an import keeps Mg and MG apart, and still knows a glossary that is typed in capitals', () => {
  const base = desk();
  base.import('en,fr\nMg,Mg\nrib,côte\n');
  base.import('en,fr\nMG,MG\nRIB,CÔTE\n');
  expect(base.terms()).toEqual([
    ['Mg', 'Mg'],
    ['rib', 'côte'],
    ['MG', 'MG'],
  ]);
});

test.each(['tbx', 'tbx3'] as const)('a term’s type goes into %s as termType, and comes back', (format) => {
  const base = desk();
  base.import(
    'en,Term type [en],en,Term type [en],fr\nadverse event,Full form,AE,Abbrev.,effet indésirable\n',
  );
  base.import(
    tbx(`<termEntry>${langSet('en', 'MRI', '<termNote type="termType">initialism</termNote>')}</termEntry>`),
  );
  const { text } = base.export('out.tbx', { format, fields: ['grammar'] });
  const types = ['fullForm', 'abbreviation', 'acronym'];
  expect(text.match(/(?<=<termNote type="termType">)\w+/g)).toEqual(types);
  expect(text).not.toContain('<note>');
  const other = desk();
  other.import(text);
  expect(other.entries().flatMap(({ terms }) => terms.flatMap((term) => typeOf(term) ?? []))).toEqual(types);
});
