/** All that is asked of node-llama-cpp. It runs only in the model's own process. */
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Llama } from 'node-llama-cpp';
import { watchFreeCores } from './free-cores.ts';
import type { Fault } from './protocol.ts';

/** In tokens. A question with all that may be shared takes some 300. */
const CONTEXT_SIZE = 2048;
/** A cancellation and a new number of threads take effect between batches of this many tokens. */
const BATCH_SIZE = 64;
/** A translation can take several times the tokens of its source, in a script that the model has few tokens for. */
const REPLY_TOKENS = { least: 32, forEachOfTerm: 4 };
const WITHOUT_REASONING = {
  qwen: { thoughts: 'discourage' },
  gemma4: { reasoning: false },
  jinjaTemplate: { reasoning: false },
} as const;

/** Gives the empty string where the prompt is too long, or the reply does not end. */
export type Generate = (prompt: string, term: string, signal: AbortSignal) => Promise<string>;

export class ModelFault extends Error {
  readonly fault: Fault;

  constructor(fault: Fault, cause: unknown) {
    super(fault, { cause });
    this.fault = fault;
  }
}

/**
 * On Linux, node-llama-cpp first tries its binary in a child process, lest it crash the caller. In the installed app
 * that would start a second Termwright, and this process may crash, so the try is answered here. This follows the
 * messages of its `testBindingBinary.js`, which is why its version is pinned.
 */
function skipBinaryCheck(): void {
  childProcess.fork = () => {
    const child = Object.assign(new EventEmitter(), { exitCode: null, send: () => true, kill: () => true });
    setImmediate(() => {
      child.emit('message', { type: 'ready' });
      child.emit('message', { type: 'done' });
      child.emit('exit', 0);
    });
    return child as unknown as childProcess.ChildProcess;
  };
  syncBuiltinESMExports();
}

async function startLlama(): Promise<Llama> {
  skipBinaryCheck();
  const { getLlama, LlamaLogLevel } = await import('node-llama-cpp');
  return getLlama({
    // Only these binaries are shipped.
    gpu: process.platform === 'darwin' && process.arch === 'arm64' ? 'metal' : false,
    build: 'never',
    skipDownload: true,
    progressLogs: false,
    logLevel: LlamaLogLevel.disabled,
  });
}

export async function loadModel(modelPath: string): Promise<Generate> {
  const llama = await startLlama().catch((error: unknown) => Promise.reject(new ModelFault('system', error)));
  const { InsufficientMemoryError, LlamaChat, resolveChatWrapper } = await import('node-llama-cpp');
  // llama.cpp's threads spin while they wait for each other, so one that shares its core slows all twentyfold.
  const threads = (llama.maxThreads = Math.min(llama.cpuMathCores, availableParallelism()));
  watchFreeCores((free) => (llama.maxThreads = Math.min(threads, free)));
  try {
    // For the processor, llama.cpp makes a rearranged copy of most weights, so a mapped file would be held twice.
    const model = await llama.loadModel({ modelPath, useMmap: llama.gpu !== false });
    const context = await model.createContext({ contextSize: CONTEXT_SIZE, batchSize: BATCH_SIZE, threads });
    const chatWrapper = resolveChatWrapper(model, { customWrapperSettings: WITHOUT_REASONING });
    const chat = new LlamaChat({ contextSequence: context.getSequence(), chatWrapper });

    return async (prompt, term, signal) => {
      const maxTokens = REPLY_TOKENS.least + REPLY_TOKENS.forEachOfTerm * model.tokenize(term).length;
      if (model.tokenize(prompt).length + maxTokens > CONTEXT_SIZE * 0.9) return '';
      // The first line is the answer, so nothing after it is waited for.
      const lineEnded = new AbortController();
      let written = '';
      const { metadata } = await chat.generateResponse([{ type: 'user', text: prompt }], {
        temperature: 0,
        // A term may well repeat a word.
        repeatPenalty: false,
        maxTokens,
        budgets: { thoughtTokens: 0 },
        signal: AbortSignal.any([signal, lineEnded.signal]),
        stopOnAbortSignal: true,
        onTextChunk: (text) => void (/\S\s*\n/.test((written += text)) && lineEnded.abort()),
      });
      // A term that was cut short is a wrong term.
      return metadata.stopReason === 'maxTokens' && !lineEnded.signal.aborted ? '' : written;
    };
  } catch (error) {
    throw new ModelFault(error instanceof InsufficientMemoryError ? 'memory' : 'file', error);
  }
}
