import { basename } from 'node:path';
import type { Scan } from '../../engine/scan/findings.ts';
import type { scanOperations, ScanRequest } from '../../workers/reading/scanning.ts';
import { RestartableWorker } from '../../workers/restartable-worker.ts';
import type { AppContext, Area, CallOptions } from '../area.ts';
import type { Direction } from '../contract/look-up.ts';
import type { scanCalls } from '../contract/scan.ts';
import { directionOf } from '../look-up/direction.ts';

export function scanArea(context: AppContext): Area<typeof scanCalls> {
  const worker = new RestartableWorker<typeof scanOperations>({
    name: 'reading',
    onRestart: (event) => context.emit('workerRestarted', event),
  });

  async function scan(
    direction: Direction,
    document: ScanRequest['document'],
    options: CallOptions,
  ): Promise<Scan> {
    const { file } = await context.termBase();
    return worker.run('scan', { termBase: file, ...directionOf(direction), document }, options);
  }

  return {
    handlers: {
      scanText: ({ text, ...direction }, options) => scan(direction, { text }, options),
      scanFile: async ({ file, encoding, ...direction }, options) => {
        const path = context.pathOf(file);
        return scan(direction, { path, name: basename(path), encoding }, options);
      },
    },
    close: () => worker.close(),
  };
}
