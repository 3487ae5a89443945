/** A model inside the app. Its process starts at the first question, and ends when the model is idle or fails. */
import { existsSync } from 'node:fs';
import type { ModelHost, RunningProcess } from '../../../core/model-host.ts';
import { cancellation, Problem } from '../../../core/problem.ts';
import { type Connection, Outage } from '../connection.ts';
import { translationInText } from '../reply.ts';
import type { FileSetting } from '../setting.ts';
import { promptFor } from './prompt.ts';
import type { Fault, FromModel, ToModel } from './protocol.ts';

/** A translator looks a term up every few minutes, and loading takes seconds. */
const IDLE_MS = 300_000;

export function missingFile({ path, id, name }: FileSetting): string | undefined {
  if (existsSync(path)) return undefined;
  return id
    ? `${name} is no longer on this computer. Download it again.`
    : `The language model's file ${path} is not there. Connect its disk, or choose the file again.`;
}

function failureOf(fault: Fault, { name, path }: FileSetting): Problem {
  const messages = {
    system:
      'A language model cannot run inside Termwright on this computer. Install Termwright again, or use a model at an address.',
    file: `${name} could not be loaded. Either memory is short, or ${path} is damaged or not a chat model that Termwright can run. Close other programs, or choose another model.`,
    memory: `There is not enough free memory for ${name}. Close other programs, or choose a smaller model.`,
    answer: `${name} stopped before it had answered, perhaps for lack of memory. If that happens again, close other programs or choose a smaller model.`,
  };
  return new (fault === 'answer' ? Problem : Outage)('limit', messages[fault]);
}

export function connectInside(host: ModelHost, setting: FileSetting): Connection {
  let child: RunningProcess | undefined;
  let idle: NodeJS.Timeout | undefined;
  let lastId = 0;
  /** Hears the end of the latest question. An earlier one was cancelled. */
  let settle: (reply: FromModel) => void = () => {};

  function release(): void {
    clearTimeout(idle);
    child?.kill();
    child = undefined;
  }

  function start(): RunningProcess {
    const started = host.startProcess({
      onMessage: (message) => child === started && settle(message as FromModel),
      onExit() {
        if (child !== started) return;
        release();
        settle({ id: lastId, fault: 'answer' });
      },
    });
    return started;
  }

  function send(message: ToModel): void {
    (child ??= start()).send(message);
  }

  return {
    parallel: 1,
    async answer(question, signal) {
      const missing = missingFile(setting);
      if (missing) throw new Outage('bad-input', missing);
      const id = ++lastId;
      clearTimeout(idle);
      const reply = await new Promise<FromModel | undefined>((resolve) => {
        const cancel = (): void => {
          if (child) send({ cancel: id });
          resolve(undefined);
        };
        settle = (heard) => {
          if (heard.id !== id) return;
          signal.removeEventListener('abort', cancel);
          resolve(heard);
        };
        signal.addEventListener('abort', cancel);
        send({ id, path: setting.path, prompt: promptFor(question), term: question.term });
      });
      if (id === lastId && child) idle = setTimeout(release, IDLE_MS).unref();
      if (!reply) throw cancellation();
      if ('text' in reply) return translationInText(reply.text, question.term);
      release();
      throw failureOf(reply.fault, setting);
    },
    silence: (seconds) =>
      `${setting.name} has not answered in ${seconds} s. This computer may be busy or short of memory. Close other programs, or choose a smaller model.`,
    release,
  };
}
