import { fork } from 'node:child_process';
import type { StartProcess } from '../core/model-host.ts';

export const startNodeProcess: StartProcess = (script, { onMessage, onExit }) => {
  // Its output is dropped, since llama.cpp may print a part of the question.
  const child = fork(script, { execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  child.on('message', onMessage).on('exit', onExit).on('error', onExit);
  return { send: (message) => void child.send(message), kill: () => void child.kill('SIGKILL') };
};
