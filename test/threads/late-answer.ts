/** A command whose thread answers just as it is being closed. */
import { RestartableWorker } from '../../src-main/threads/restartable-worker.ts';
import { newFlag, waitFor } from '../../src-main/threads/messages.ts';
import { trial } from './trial-thread.ts';

const worker = new RestartableWorker({
  name: 'trial',
  data: () => 'trial',
  script: new URL('trial-thread.ts', import.meta.url),
});
await worker.run(trial.echo, 'started');
worker.run(trial.linger, 2_000_000).catch(() => {});
waitFor(newFlag(), 200);
await worker.close();
console.log('closed');
