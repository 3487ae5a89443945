import { expect, test } from 'vitest';
import { segmentsOfRows } from '../../../src-main/core/memory.ts';
import { alignDocuments } from '../../../src-main/engine/memory/documents/align-documents.ts';
import { sentencesOf } from '../../../src-main/engine/memory/documents/sentences.ts';
import { mix } from '../../../src-main/engine/text/hash.ts';
import {
  type CheckedRow,
  confirm,
  join,
  leaveOut,
  pullUp,
  pushDown,
  split,
} from '../../../src-renderer/memory/aligning.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { wordRun, zipped } from '../../formats/office-fixture.ts';
import { SEGMENTS, tableOf } from './past-work.ts';

const paragraphsOf = (side: number, segments = SEGMENTS) =>
  Array.from({ length: Math.ceil(segments.length / 3) }, (_, at) =>
    segments
      .slice(3 * at, 3 * at + 3)
      .map((segment) => segment[side])
      .join(' '),
  );
const pairsOf = (source: string[], target: string[]) =>
  segmentsOfRows(alignDocuments(source.join('\n'), target.join('\n'))).map((each) => [
    each.source,
    each.target,
  ]);

test('sentences end neither at an abbreviation, nor at the number of a section, nor inside brackets', () => {
  const sentences = [
    '4.2 Dosierung z. B. Kinder (vgl. Abb. Drei) ab 5 ml. ',
    'Ask Dr. Weber about 2.5 mg. ',
    'It lasts two years. ',
    '12 patients left. ',
    '发热。',
    '咳嗽。 ',
  ];
  expect(sentencesOf(sentences.join('').trim()).map(({ text }) => text)).toEqual(sentences);
});

test('a paragraph that either side lacks is one gap, and two sentences may be one', () => {
  const [en, de] = [paragraphsOf(0), paragraphsOf(1)];
  expect(pairsOf(en, de)).toEqual(SEGMENTS);
  for (const lost of en.keys()) {
    const rest = SEGMENTS.toSpliced(3 * lost, 3);
    expect(pairsOf(en.toSpliced(lost, 1), de)).toEqual(rest);
    expect(pairsOf(en, de.toSpliced(lost, 1))).toEqual(rest);
  }
  const joined = de.with(1, de[1].replace('. Die Studie', ', und die Studie'));
  expect(pairsOf(en, joined)[3][0]).toBe(`${SEGMENTS[3][0]} ${SEGMENTS[4][0]}`);
});

test('a long document in another script is aligned around a long gap', () => {
  const segments = Array.from({ length: 900 }, (_, at): [string, string] => {
    const words = Array.from({ length: 4 + (mix(at, 1) % 14) }, (_, place) => mix(at, place + 2) % 400);
    const spelled = (first: number) =>
      words
        .map((word) =>
          String.fromCharCode(first + (word % 20), first + Math.floor(word / 20), first + 1, first + 2),
        )
        .join(' ');
    const number = at % 9 === 0 ? ` ${1000 + at}` : '';
    return [`Then ${spelled(0x61)}${number} again.`, `Тогда ${spelled(0x430)}${number} снова.`];
  });
  const kept = segments.toSpliced(300, 150);
  const found = new Set(pairsOf(paragraphsOf(0, segments), paragraphsOf(1, kept)).map(String));
  expect(kept.filter((segment) => found.has(String(segment))).length).toBeGreaterThan(0.99 * kept.length);
});

test('no run of corrections loses a sentence or changes their order', () => {
  const corrections = [
    join,
    split,
    confirm,
    leaveOut,
    ...(['source', 'target'] as const).flatMap((side) => [pullUp(side), pushDown(side)]),
  ];
  let rows: CheckedRow[] = SEGMENTS.map(([en, de]) => ({ source: [en], target: [de], doubtful: true }));
  for (let step = 0; step < 2000; step++) {
    rows = corrections[mix(step, 1) % corrections.length](rows, mix(step, 2) % rows.length) ?? rows;
    expect([rows.flatMap(({ source }) => source), rows.flatMap(({ target }) => target)]).toEqual(
      [0, 1].map((side) => SEGMENTS.map((segment) => segment[side])),
    );
    expect(rows.every(({ source, target }) => source.length + target.length > 0)).toBe(true);
  }
});

test('the command line makes a memory of two Word files, and a glossary of a table', async () => {
  const { file, json, run } = openTerminal();
  const word = (name: string, paragraphs: string[]) =>
    file(
      name,
      zipped({
        'word/document.xml': `<w:document xmlns:w="w"><w:body>${paragraphs.map((text) => `<w:p>${wordRun(text)}</w:p>`).join('')}</w:body></w:document>`,
      }),
    );
  const [source, target] = [
    word('Label.docx', paragraphsOf(0)),
    word('Label DE.docx', paragraphsOf(1).slice(1)),
  ];
  const flags = ['--from', 'en', '--to', 'de', '--db', 'client.termbase'];
  expect((await run(['align', target, source, ...flags])).stderr).toMatch(/Swap the files/);
  expect((await run(['align', source, source, ...flags])).stderr).toMatch(/mostly the same text/);
  expect((await json(['align', source, target, '--dry-run', ...flags]))[0].added).toBe(0);
  expect((await json(['align', source, target, ...flags]))[0]).toMatchObject({
    segments: SEGMENTS.slice(3).map(([source, target]) => ({ source, target })),
    unmatched: { source: SEGMENTS.slice(0, 3).map(([en]) => en), target: [] },
    added: 9,
  });
  expect((await json(['memories', ...flags.slice(4)]))[0].memories).toMatchObject([
    { name: 'Label', segments: 9 },
  ]);

  const [{ pairs, queued }] = await json([
    'extract',
    file('job.tsv', tableOf(SEGMENTS)),
    '--queue',
    ...flags,
  ]);
  expect(pairs).toContainEqual(
    expect.objectContaining({
      source: 'heart failure',
      target: 'Herzinsuffizienz',
      count: 3,
      confidence: expect.any(Number),
    }),
  );
  expect(queued.added).toBe(pairs.length);
});
