import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Problem } from '../../../src-main/core/problem.ts';
import { Outage } from '../../../src-main/features/language-model/connection.ts';
import { Scheduler } from '../../../src-main/features/language-model/scheduler.ts';
import { EN_FR } from '../../termbase/fixture.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (seconds = 0) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** A model that answers when the test says so. */
function start(parallel = 1) {
  const sent = [];
  const [release, onAnswer] = [vi.fn(), vi.fn()];
  const scheduler = new Scheduler(
    {
      parallel,
      answer: ({ term }, signal) =>
        new Promise((resolve, reject) => sent.push({ term, signal, resolve, reject })),
      silence: (seconds) => `silent for ${seconds}`,
      release,
    },
    { onAnswer, onFailureChanged() {} },
  );
  const outcomes = {};
  async function ask(term: string, { background = false, signal = undefined, as = term } = {}) {
    scheduler.ask(term, { term, ...EN_FR }, { signal, urgent: !background, patient: background }).then(
      (translations) => (outcomes[as] = translations),
      (problem) => (outcomes[as] = problem.message),
    );
    await pass();
  }
  async function end(term: string, outcome: string[] | Problem = [term]) {
    sent.findLast((each) => each.term === term)[outcome instanceof Problem ? 'reject' : 'resolve'](outcome);
    await pass();
  }
  return {
    scheduler,
    sent,
    terms: () => sent.map(({ term }) => term).join(''),
    outcomes,
    ask,
    end,
    release,
    onAnswer,
  };
}

test('one question goes first, then as many as the model takes, and an urgent one before the background', async () => {
  const { ask, end, terms } = start(2);
  for (const term of 'abcde') await ask(term, { background: true });
  expect(terms()).toBe('a');
  await end('a');
  expect(terms()).toBe('abc');
  await ask('x');
  await ask('e');
  for (const term of 'bce') await end(term);
  expect(terms()).toBe('abcexd');
});

test('those who ask the same share a request, which ends when the last of them leaves', async () => {
  const { ask, sent, terms, outcomes } = start();
  const [first, second] = [new AbortController(), new AbortController()];
  await ask('a', { signal: first.signal, as: 'first' });
  await ask('a', { signal: second.signal, as: 'second' });
  await ask('b');
  first.abort();
  await pass();
  expect([outcomes, terms(), sent[0].signal.aborted]).toEqual([{ first: 'Cancelled.' }, 'a', false]);
  second.abort();
  expect([terms(), sent[0].signal.aborted]).toEqual(['ab', true]);
});

test('a stalled model costs one wait, and its late answer is kept and ends the failure', async () => {
  const { scheduler, ask, end, terms, outcomes, onAnswer } = start(4);
  for (const term of 'ab') await ask(term);
  await ask('q', { background: true });
  await pass(45);
  await ask('c');
  expect([outcomes, terms()]).toEqual([{ a: 'silent for 45', b: 'silent for 45', c: 'silent for 45' }, 'a']);
  await pass(120);
  await end('a');
  expect([onAnswer.mock.calls, scheduler.failure, terms()]).toEqual([[['a', ['a']]], undefined, 'aq']);
});

test('a model that never answers is given up, freed, and left alone for ten minutes', async () => {
  const { ask, sent, terms, outcomes, release } = start();
  for (const term of 'ab') await ask(term, { background: true });
  await pass(300);
  expect([sent[0].signal.aborted, release.mock.calls.length]).toEqual([true, 1]);
  await pass(599);
  await ask('c', { background: true });
  expect(outcomes).toEqual({ a: 'silent for 300', b: 'silent for 300', c: 'silent for 300' });
  await pass(1);
  await ask('d');
  expect(terms()).toBe('ad');
});

test('one slow question does not hold up a model that answers the others', async () => {
  const { scheduler, ask, end, outcomes } = start(2);
  await ask('a');
  await end('a');
  for (const term of 'bc') await ask(term);
  await end('c');
  await pass(45);
  await ask('d');
  await end('d');
  expect([outcomes, scheduler.failure]).toEqual([
    { a: ['a'], b: 'silent for 45', c: ['c'], d: ['d'] },
    undefined,
  ]);
});

test('an outage fails the rest of a batch at once, and other failures do after three in a row', async () => {
  const { ask, end, terms, outcomes } = start();
  for (const term of 'abc') await ask(term);
  await end('a', new Outage('network', 'gone'));
  await ask('d');
  expect([outcomes, terms()]).toEqual([{ a: 'gone', b: 'gone', c: 'gone', d: 'gone' }, 'a']);

  await pass(5);
  for (const term of 'efghijkl') await ask(term);
  for (const term of 'efghijk') await end(term, 'eh'.includes(term) ? [] : new Problem('network', 'odd'));
  expect([terms(), outcomes.l]).toEqual(['aefghijk', 'odd']);
});

test('closing cancels everything, an overdue request too, and leaves no timer', async () => {
  const { scheduler, ask, sent, terms, outcomes } = start();
  for (const term of 'ab') await ask(term, { background: true });
  await pass(50);
  scheduler.close();
  await ask('c');
  expect(outcomes).toEqual({ a: 'Cancelled.', b: 'Cancelled.', c: 'Cancelled.' });
  expect([terms(), sent[0].signal.aborted, vi.getTimerCount()]).toEqual(['a', true, 0]);
});
