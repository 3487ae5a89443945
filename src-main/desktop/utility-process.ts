import { utilityProcess } from 'electron';
import type { StartProcess } from '../core/model-host.ts';

/** The installers' fuses forbid running as Node, so `child_process.fork` would start a second app. */
export const startUtilityProcess: StartProcess = (script, { onMessage, onExit }) => {
  const child = utilityProcess.fork(script, [], {
    serviceName: 'Termwright language model',
    stdio: 'ignore',
  });
  child.on('message', onMessage).on('exit', onExit);
  return {
    send: (message) => child.postMessage(message),
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
};
