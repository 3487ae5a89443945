import type { AppContext, Area } from './area.ts';
import type { Calls } from './contract/index.ts';
import { decisionArea } from './decisions/index.ts';
import { editorArea } from './editor/index.ts';
import { settingsArea } from './settings/index.ts';
import { termBaseArea } from './term-bases/index.ts';

export function createAreas(context: AppContext): Required<Area<Calls>> {
  const areas = [
    termBaseArea(context),
    decisionArea(context),
    editorArea(context),
    settingsArea(context),
  ] as const;
  return {
    handlers: Object.assign({}, ...areas.map((area) => area.handlers)) as Area<Calls>['handlers'],
    close: async () => void (await Promise.all(areas.map(async (area) => area.close?.()))),
  };
}
