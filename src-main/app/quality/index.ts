import type { AppContext, Area } from '../area.ts';
import type { qualityCalls } from '../contract/quality.ts';
import { directionOf } from '../look-up/direction.ts';
import type { Engine } from '../look-up/engine.ts';

export function qualityArea(context: AppContext, engine: Engine): Area<typeof qualityCalls> {
  return {
    handlers: {
      async evaluate({ test, only, ...input }, options) {
        const direction = directionOf(input);
        const { threads, trainer } = await engine.active();
        await threads.lookUp.run('requireLanguages', direction, options);
        if (test === undefined) return threads.runAlone('evaluateHeldOut', { ...direction, only }, options);
        // The file is read first, so that a fault in it does not wait for the training.
        const tests = await threads.runAlone(
          'readTestFile',
          { ...direction, path: context.pathOf(test) },
          options,
        );
        if (!only) await trainer.ensure(direction, 'translations', options);
        return threads.runAlone('evaluateTests', { ...direction, only, tests }, options);
      },

      async quality(input, options) {
        const direction = directionOf(input);
        const { threads, trainer } = await engine.active();
        await trainer.ensure(direction, 'overview', options);
        const [quality, activity] = await Promise.all([
          threads.lookUp.run('heldOutQuality', direction, options),
          context.storage('readActivity', direction, options),
        ]);
        return { ...quality, activity };
      },

      async checkConsistency(input, options) {
        const direction = directionOf(input);
        const { threads, trainer } = await engine.active();
        await trainer.ensure(direction, 'overview', options);
        return threads.runAlone('checkConsistency', direction, options);
      },
    },
  };
}
