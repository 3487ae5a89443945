/** The model's own process: it takes prompts one at a time, and stays out of the way of everything else. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { type Generate, loadModel, ModelFault } from './llama.ts';
import type { FromModel, Prompt, ToModel } from './protocol.ts';

/** Electron gives a utility process this in place of `process.send`. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: ToModel }) => void): void;
  postMessage(message: FromModel): void;
}

/** Termwright's own answer and the CAT tool come first, and where memory runs out, this is the process to end. */
function giveWay(): void {
  try {
    // Linux keeps a priority for each thread.
    const threads = existsSync('/proc/self/task') ? readdirSync('/proc/self/task').map(Number) : [0];
    for (const thread of threads) setPriority(thread, constants.priority.PRIORITY_BELOW_NORMAL);
    if (process.platform === 'linux') writeFileSync('/proc/self/oom_score_adj', '1000');
  } catch {
    // The model works without.
  }
}

export function serveModel(): void {
  const { parentPort } = process as { parentPort?: ParentPort };
  const running = new Map<number, AbortController>();
  let model: Promise<Generate> | undefined;
  let last = Promise.resolve();

  async function replyTo({ id, path, prompt, term }: Prompt): Promise<FromModel> {
    try {
      const generate = await (model ??= loadModel(path));
      return { id, text: await generate(prompt, term, running.get(id)!.signal) };
    } catch (error) {
      return { id, fault: error instanceof ModelFault ? error.fault : 'answer' };
    } finally {
      running.delete(id);
    }
  }

  function receive(message: ToModel): void {
    if ('cancel' in message) return running.get(message.cancel)?.abort();
    running.set(message.id, new AbortController());
    last = last.then(async () => {
      const reply = await replyTo(message);
      if (parentPort) parentPort.postMessage(reply);
      else process.send!(reply);
    });
  }

  giveWay();
  if (parentPort) return parentPort.on('message', ({ data }) => receive(data));
  process.on('message', receive);
  // Ctrl-C reaches this process too. The app ends it, and so does not take it for a crash.
  process.on('SIGINT', () => {});
  // An ordinary exit would wait for llama.cpp's threads.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
}
