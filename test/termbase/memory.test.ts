import { describe, expect, test } from 'vitest';
import type { Proposal, Span } from '../../src-main/engine/proposal.ts';
import type { WriteHandle } from '../../src-main/termbase/handle.ts';
import { attestProposals } from '../../src-main/termbase/memory/attest.ts';
import { searchMemory } from '../../src-main/termbase/memory/concordance.ts';
import { listMemories, memoryMarks, removeMemory } from '../../src-main/termbase/memory/memories.ts';
import { readSegments } from '../../src-main/termbase/memory/segments.ts';
import { MemoryWriter } from '../../src-main/termbase/memory/writer.ts';
import { EN_FR, inChange, newTermBase } from './fixture.ts';

const ROWS = [
  ['Stenosis of the left renal artery.', 'Sténose de l’artère rénale gauche.'],
  ['The renal artery is "normal".', 'L’artère rénale est « normale ».'],
  ['The renal vein is open.', 'La veine rénale est perméable.'],
];

function store(db: WriteHandle, rows: string[][], from = 'en', to = 'fr') {
  return inChange(db, (change) => {
    const writer = new MemoryWriter(change, { name: 'Reports', from, to });
    for (const [source, target] of rows) writer.add({ source, target });
    return writer.finish();
  });
}

function withMemory() {
  const db = newTermBase();
  store(db, ROWS);
  return db;
}

const marked = (text: string, marks: Span[]) => marks.map((mark) => text.slice(...mark));
const search = (db: WriteHandle, query: string, rest = {}) =>
  searchMemory([{ db }], { ...EN_FR, query, side: 'both', offset: 0, limit: 50, ...rest });

describe('memories', () => {
  test('serve either direction and any region, and no other pair', () => {
    const db = withMemory();
    expect(readSegments([{ db }], { from: 'fr-CA', to: 'en' })[2]).toEqual({
      source: ROWS[2][1],
      target: ROWS[2][0],
    });
    expect(readSegments([{ db }], { from: 'en', to: 'de' })).toEqual([]);
    expect(memoryMarks(db, { from: 'en', to: 'de' })).toEqual([]);
  });

  test('importing twice, even the other way round, adds nothing', () => {
    const db = withMemory();
    const stamp = memoryMarks(db, { from: 'en', to: 'fr' });
    const reversed = ROWS.map((row) => row.toReversed());
    expect(store(db, reversed, 'fr', 'en')).toEqual({ memory: null, added: 0, duplicates: 3 });
    expect(listMemories(db)).toMatchObject([{ name: 'Reports', languages: ['en', 'fr'], segments: 3 }]);
    expect(memoryMarks(db, { from: 'en', to: 'fr' })).toEqual(stamp);
  });

  test('a shared segment is given once, and outlives the removal of one memory', () => {
    const db = withMemory();
    expect(store(db, [ROWS[2], ROWS[2], ['Fever.', 'Fièvre.']])).toMatchObject({ added: 1, duplicates: 2 });
    expect(readSegments([{ db }], { from: 'en', to: 'fr' })).toHaveLength(4);
    expect(search(db, 'renal').total).toBe(3);
    const stamp = memoryMarks(db, { from: 'en', to: 'fr' });
    expect(removeMemory(db, 1).segments).toBe(3);
    expect(search(db, 'renal').lines.map((line) => line.source)).toEqual([ROWS[2][0]]);
    expect(memoryMarks(db, { from: 'en', to: 'fr' })).not.toEqual(stamp);
    expect(() => removeMemory(db, 1).segments).toThrow(/already been removed/);
  });
});

describe('concordance', () => {
  test('forgives case, accents and an unfinished word, and marks what it found', () => {
    const { lines } = search(withMemory(), "l'ARTERE ren");
    expect(lines.map((line) => marked(line.target, line.targetMarks))).toEqual([
      ['L’artère rénale'],
      ['l’artère rénale'],
    ]);
  });

  test('keeps to the side asked for, and pages', () => {
    const db = withMemory();
    expect(search(db, 'vein', { side: 'target' }).lines).toMatchObject([
      { sourceMarks: [], targetMarks: [[3, 8]] },
    ]);
    expect(search(db, 'gauche', { side: 'source' }).total).toBe(0);
    expect(search(db, 'renal', { offset: 2, limit: 2 })).toMatchObject({
      total: 3,
      lines: [{ source: ROWS[0][0] }],
    });
  });

  test.each(['肾', '肾动', '左肾动脉'])('finds %s', (query) => {
    const db = newTermBase();
    store(
      db,
      [
        ['Left renal artery', '左肾动脉'],
        ['Liver', '肝'],
      ],
      'en',
      'zh',
    );
    const { lines } = search(db, query, { to: 'zh' });
    expect(lines.map((line) => marked(line.target, line.targetMarks))).toEqual([[query]]);
  });

  test.each([
    ['"normal', 1],
    ['vein OR artery', 0],
    ['a : renal', 0],
    ['NEAR(renal)', 0],
    ["'; DROP TABLE segment; --", 0],
    ['*', 0],
    ['', 0],
  ])('takes %j as text', (query, total) => {
    expect(search(withMemory(), query).total).toBe(total);
  });
});

describe('evidence', () => {
  const proposal = (text: string, evidence: Proposal['evidence'] = []): Proposal => ({
    text,
    confidence: 0.5,
    warnings: [],
    evidence,
  });

  test('needs both sides in one segment, and marks both', () => {
    const [right, wrong] = attestProposals([{ db: withMemory() }], { from: 'fr', to: 'en' }, 'veine rénale', [
      proposal('renal vein'),
      proposal('renal artery'),
    ]);
    expect(right.evidence).toEqual([
      {
        kind: 'memory',
        source: ROWS[2][1],
        target: ROWS[2][0],
        sourceMarks: [[3, 15]],
        targetMarks: [[4, 14]],
      },
    ]);
    expect(wrong.evidence).toEqual([]);
  });

  test('falls back on the parts that came from the memory', () => {
    const parts = [
      { source: 'vein', target: 'veine', basis: 'attested' as const, entries: [] },
      { source: 'left', target: 'gauche', basis: 'memory' as const, entries: [] },
    ];
    const [{ evidence }] = attestProposals([{ db: withMemory() }], { from: 'en', to: 'fr' }, 'left vein', [
      proposal('veine gauche', [{ kind: 'parts', parts }]),
    ]);
    expect(evidence).toMatchObject([{ kind: 'parts' }, { source: ROWS[0][0], sourceMarks: [[16, 20]] }]);
  });
});
