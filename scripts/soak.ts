/** Kills Termwright at seeded moments of its work: `npm run soak -- [--rounds 200] [--seed 1]`. */
import { parseArgs } from 'node:util';
import { soakRound } from './soak/round.ts';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } },
});
const finishedBy: Record<string, number> = {};
for (let round = 0; round < Number(values.rounds); round++) {
  process.stderr.write(`\rRound ${round + 1} of ${values.rounds}`);
  const { activity, finished } = await soakRound(Number(values.seed), round);
  finishedBy[activity] = (finishedBy[activity] ?? 0) + finished;
}
console.log('\nNothing was lost or left half done. Steps finished before the kills:', finishedBy);
