import { expect, test } from 'vitest';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { families } from './families.ts';

function assessor(more: ReturnType<typeof entry>[] = []) {
  const app = startApp([...families(), ...more], { background: false });
  return {
    app,
    assess: (source: string, target: string) => app.call('assess', { source, target, ...EN_FR }),
  };
}

const kindsOf = ({ warnings }: { warnings: { kind: string; text: string }[] }) =>
  warnings.map(({ kind, text }) => `${kind} ${text}`);

test('an entry is certain, and a proposal has the confidence that a look-up gives it', async () => {
  const { app, assess } = assessor();
  expect(await assess('kidney cyst', 'Kyste du rein')).toMatchObject({
    text: 'Kyste du rein',
    confidence: 1,
  });
  const verdict = await assess('liver cyst', 'kyste du foie');
  const [{ proposals }] = await app.call('translate', { terms: ['liver cyst'], ...EN_FR });
  expect(verdict).toEqual({ ...proposals[0], best: proposals[0], unchecked: [] });
});

test('says what supports each part, and what is dropped, added or changed', async () => {
  const { assess } = assessor();
  const wrong = await assess('liver cyst', 'kyste du genou');
  expect(wrong.confidence).toBeLessThan(0.1);
  expect(wrong.best?.text).toBe('kyste du foie');
  expect(kindsOf(wrong)).toEqual(['unaccounted liver', 'unaccounted genou']);
  const [{ parts }] = wrong.evidence.filter((evidence) => evidence.kind === 'parts');
  expect(parts[0]).toMatchObject({
    source: 'cyst',
    target: expect.stringMatching(/^kyste/),
    basis: 'attested',
  });
  expect(parts.slice(1)).toMatchObject([
    { source: '', target: 'genou' },
    { source: 'liver', target: '' },
  ]);
  expect(kindsOf(await assess('liver cyst 2', 'kyste du foie 3'))).toEqual(['number 2']);
});

test('a forbidden or rejected translation gets no confidence', async () => {
  const forbidding = entry('liver cyst', 'kyste hépatique');
  forbidding.terms.push({ language: 'fr', text: 'kyste du foie', status: 'deprecated' });
  const { app, assess } = assessor([forbidding]);
  await app.call('reject', { source: 'lung abscess', target: 'abcès du poumon', ...EN_FR });
  for (const [source, target] of [
    ['liver cyst', 'kyste du foie'],
    ['lung abscess', 'abcès du poumon'],
  ]) {
    const verdict = await assess(source, target);
    expect([verdict.confidence, ...kindsOf(verdict)]).toEqual([0, `deprecated ${target}`]);
  }
});

test('asks for a translation where there is none', async () => {
  await expect(assessor().assess('liver cyst', ' ')).rejects.toThrow(/no translation to assess/);
});
