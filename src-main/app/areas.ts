import type { AppContext, Area, Handlers } from './area.ts';
import type { Calls } from './contract/index.ts';
import { decisionArea } from './decisions/index.ts';
import { editorArea } from './editor/index.ts';
import { exchangeArea } from './exchange/index.ts';
import { Engine } from './look-up/engine.ts';
import { lookUpArea } from './look-up/index.ts';
import { memoryArea } from './memory/index.ts';
import { qualityArea } from './quality/index.ts';
import { queueArea } from './queue/index.ts';
import { scanArea } from './scan/index.ts';
import { settingsArea } from './settings/index.ts';
import { termBaseArea } from './term-bases/index.ts';

function join<First, Second>(first: Area<First>, second: Area<Second>): Required<Area<First & Second>> {
  return {
    handlers: { ...first.handlers, ...second.handlers } as Handlers<First & Second>,
    close: async () => void (await Promise.all([first.close?.(), second.close?.()])),
  };
}

/** The return type makes the compiler check that every call of the contract has a handler. */
export function createAreas(context: AppContext): Required<Area<Calls>> {
  const engine = new Engine(context);
  const keeping = join(join(termBaseArea(context), settingsArea(context)), exchangeArea(context));
  const editing = join(decisionArea(context), editorArea(context));
  const translating = join(
    join(lookUpArea(engine), queueArea(context, engine)),
    qualityArea(context, engine),
  );
  const reading = join(scanArea(context), memoryArea(context));
  return join(join(keeping, editing), join(translating, reading));
}
