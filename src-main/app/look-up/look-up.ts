import type { CallOptions } from '../area.ts';
import type { Direction, LookUpResult, Silence } from '../contract/look-up.ts';
import { directionOf } from './direction.ts';
import type { Engine } from './engine.ts';

const STILL_TRAINING: Silence = {
  reason: 'training',
  why: 'No analogy fits this term, and Termwright is still learning the words of this term base.',
  remedy: 'Wait a moment: proposals built from parts of terms follow when it has finished.',
};

export async function lookUp(
  engine: Engine,
  input: Direction & { term: string; top: number },
  options: CallOptions,
): Promise<LookUpResult> {
  const direction = directionOf(input);
  const { threads, trainer } = await engine.active();
  const { result, status } = await threads.lookUp.run('lookUp', { ...input, ...direction }, options);
  trainer.notice(direction, status);
  const training = trainer.underWay(direction) !== undefined;
  const reason = result.silence?.reason;
  const tooEarly =
    training && result.model === 'none' && (reason === 'nothing-alike' || reason === 'few-pairs');
  return { ...result, training, silence: tooEarly ? STILL_TRAINING : result.silence };
}
