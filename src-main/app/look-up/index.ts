import type { Area } from '../area.ts';
import type { lookUpCalls } from '../contract/look-up.ts';
import { Channels } from './channels.ts';
import { directionOf } from './direction.ts';
import type { Engine } from './engine.ts';
import { lookUp } from './look-up.ts';
import { translate } from './translate.ts';

export function lookUpArea(engine: Engine): Area<typeof lookUpCalls> {
  const channels = new Channels();
  return {
    handlers: {
      lookUp: ({ channel, ...input }, options) =>
        channel === undefined
          ? lookUp(engine, input, options)
          : channels.run(channel, options, (newest) => lookUp(engine, input, newest)),
      async prepareLookUp(input, options) {
        const direction = directionOf(input);
        const { threads, trainer } = await engine.active();
        trainer.notice(direction, await threads.lookUp.run('prepare', direction, options));
        return null;
      },
      translate: (input, options) => translate(engine, input, options),
      async solve(input, options) {
        const { threads } = await engine.active();
        return { solutions: await threads.lookUp.run('solve', input, options) };
      },
      async suggestGrammar(input, options) {
        const { threads } = await engine.active();
        return threads.lookUp.run('suggestGrammar', input, options);
      },
      async train(input, options) {
        const direction = directionOf(input);
        const { threads, trainer } = await engine.active();
        await threads.lookUp.run('requireLanguages', direction, options);
        return trainer.train(direction, options);
      },
      trainings: async () => (await engine.active()).trainer.statuses,
      async cancelTraining(input) {
        (await engine.active()).trainer.cancel(directionOf(input));
        return null;
      },
    },
    close: () => engine.close(),
  };
}
