import { expect, test } from 'vitest';
import { listMemories } from '../../../src-main/termbase/memory/memories.ts';
import { readSegments } from '../../../src-main/termbase/memory/segments.ts';
import { langSet, tbx, tmx } from '../../formats/reading.ts';
import { desk } from './desk.ts';

test('files for two languages join on a term with its definition, whatever their ids', () => {
  const file = (language: string, ...terms: string[]) =>
    tbx(
      terms
        .map((term, sense) => {
          const english = langSet('en', 'sinus').replace(
            '<tig>',
            `<descrip type="definition">Sense ${sense}.</descrip><tig>`,
          );
          return `<termEntry id="${language}${sense}">${english}${langSet(language, term)}</termEntry>`;
        })
        .join(''),
    );
  const base = desk();
  base.import(file('fr', 'sinus', 'fistule'));
  expect(base.import(file('de', 'Nebenhöhle', 'Fistel', 'Blutleiter'))).toMatchObject({
    concepts: 1,
    merged: 2,
  });
  expect(base.terms()).toEqual([
    ['sinus', 'sinus', 'Nebenhöhle'],
    ['sinus', 'fistule', 'Fistel'],
    ['sinus', 'Blutleiter'],
  ]);
});

const VARIANTS = tmx([
  { 'en-US': 'Edema.', 'pt-BR': 'Um.' },
  { 'en-GB': 'Oedema.', 'pt-PT': 'Dois.' },
]);

test.each([{}, { from: 'en', to: 'pt' }])('regional variants count as their language (%j)', (settings) => {
  const base = desk();
  expect(base.import(VARIANTS, settings, { kind: 'memory' })).toMatchObject({
    segments: 2,
    warnings: { length: 2 },
  });
  expect(listMemories(base.db)).toMatchObject([{ languages: ['en', 'pt'] }]);
  expect(readSegments([{ db: base.db }], { from: 'en-GB', to: 'pt-PT' })).toHaveLength(2);
  expect(base.import(VARIANTS, settings, { kind: 'memory' }).segments).toBe(0);
});

test('a chosen variant, another script and two variants side by side stay apart', () => {
  const memory = { kind: 'memory' } as const;
  expect(desk().import(VARIANTS, { from: 'en', to: 'pt-PT' }, memory)).toMatchObject({
    segments: 1,
    skippedCount: 1,
  });
  const chinese = tmx([
    { en: 'One.', 'zh-CN': '肾。' },
    { en: 'Two.', 'zh-TW': '腎。' },
  ]);
  expect(desk().import(chinese, { from: 'en', to: 'zh' }, memory)).toMatchObject({
    segments: 1,
    skippedCount: 1,
  });
  expect(desk().import(tmx([{ 'en-US': 'Edema.', 'en-GB': 'Oedema.' }]), {}, memory).languages).toEqual({
    'en-US': 0,
    'en-GB': 0,
  });
});
