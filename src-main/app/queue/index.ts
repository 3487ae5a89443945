import { checkBatchSize } from '../../core/limits.ts';
import { type AppContext, type Area, forward } from '../area.ts';
import type { Direction } from '../contract/look-up.ts';
import type { queueCalls } from '../contract/queue.ts';
import { directionOf } from '../look-up/direction.ts';
import type { Engine } from '../look-up/engine.ts';
import { Proposer } from './proposer.ts';

export function queueArea(context: AppContext, engine: Engine): Area<typeof queueCalls> {
  const proposer = new Proposer(context, engine);

  /** Whatever is done with a queue keeps its proposals coming. */
  async function attended<Input extends Direction>(input: Input): Promise<Input> {
    const direction = directionOf(input);
    await context.termBase();
    proposer.attend(direction);
    return { ...input, ...direction };
  }

  return {
    handlers: {
      ...forward(context, 'acceptQueued', 'rejectQueued'),
      async queueTerms(input, options) {
        checkBatchSize(input.terms.length);
        return context.storage('queueTerms', await attended(input), options);
      },
      queueGaps: async (input, options) => context.storage('queueGaps', await attended(input), options),
      async queueMined(input, options) {
        const direction = await attended(input);
        const { threads, trainer } = await engine.active();
        await trainer.ensure(direction, 'overview', options);
        const pairs = await threads.lookUp.run('minedPairs', direction, options);
        const terms = pairs.map(({ source, target }) => ({ term: source, mined: target }));
        return context.storage('queueTerms', { ...direction, origin: 'memory', terms }, options);
      },
      listQueue: async (input, options) => context.storage('listQueue', await attended(input), options),
      queuedProposals: ({ id }) => proposer.proposalsFor(id),
      async skipQueued(input, options) {
        context.emit('queueChanged', await context.storage('skipQueued', input, options));
        return null;
      },
      removeQueued: async (input, options) => context.storage('removeQueued', await attended(input), options),
      previewBulkAccept: async (input, options) =>
        context.storage('previewBulkAccept', await attended(input), options),
      async bulkAccept(input, options) {
        checkBatchSize(input.items.length);
        return context.storage('bulkAccept', await attended(input), options);
      },
    },
    close: async () => proposer.stop(),
  };
}
