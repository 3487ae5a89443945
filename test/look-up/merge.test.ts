import { expect, test } from 'vitest';
import type { Proposal, Warning } from '../../src-main/engine/proposal.ts';
import { withAsides, withMemory } from '../../src-main/workers/look-up/merge.ts';

const proposal = (text: string, confidence = 0, warnings: Warning[] = []): Proposal => ({
  text,
  confidence,
  warnings,
  evidence: [{ kind: 'entry', source: text, target: text, concept: 1 }],
});
const outline = (proposals: Proposal[]) =>
  proposals.map(({ text, confidence }) => `${text} ${confidence.toFixed(2)}`);

test.each([
  ['stands alone', [], ['m 0.60']],
  ['passes an unsure rival', [proposal('a', 0.5)], ['m 0.43', 'a 0.29']],
  ['casts doubt on a sure rival', [proposal('a', 0.9)], ['a 0.78', 'm 0.13']],
  ['lifts a proposal that agrees', [proposal('a', 0.3), proposal('M', 0.2)], ['M 0.51', 'a 0.15']],
  [
    'leaves a sure proposal that agrees alone',
    [proposal('M', 0.9), proposal('a', 0.05)],
    ['M 0.90', 'a 0.05'],
  ],
])("the memory's translation %s", (_, ranked, expected) => {
  const merged = withMemory(ranked, proposal('m'));
  expect(outline(merged)).toEqual(expected);
  expect(merged.flatMap(({ evidence }) => evidence)).toHaveLength(ranked.length + 1);
});

test('a base form passes only a first proposal that is unsure and has a warning', () => {
  const copied: Warning = { kind: 'copied', text: 'a', message: '' };
  expect(outline(withAsides([proposal('a', 0.05)], [proposal('base')]))).toEqual(['a 0.05', 'base 0.05']);
  expect(outline(withAsides([proposal('a', 0.05, [copied])], [proposal('base')]))).toEqual([
    'base 0.10',
    'a 0.05',
  ]);
});
