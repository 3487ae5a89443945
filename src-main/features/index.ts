/** The whole API. IPC, HTTP and the command line are transports for it. */
import type { z } from 'zod';
import type { Operation, ThreadName } from '../threads/messages.ts';
import type { Call } from './call.ts';
import { decisionCalls } from './decisions/calls.ts';
import { editorCalls } from './editor/calls.ts';
import { erasingCalls } from './erasing/calls.ts';
import { exchangeCalls, exchangeSteps } from './exchange/calls.ts';
import { jobCalls } from './jobs/calls.ts';
import { languageModelCalls, languageModelSteps } from './language-model/calls.ts';
import { libraryCalls, librarySteps } from './library/calls.ts';
import { lookUpCalls, lookUpSteps } from './look-up/calls.ts';
import { memoryCalls, memorySteps } from './memory/calls.ts';
import { qualityCalls, qualitySteps } from './quality/calls.ts';
import { queryCalls, querySteps } from './queries/calls.ts';
import { queueCalls, queueSteps } from './queue/calls.ts';
import { scanCalls } from './scan/calls.ts';
import { secondOpinionCalls, secondOpinionSteps } from './second-opinion/calls.ts';
import { settingsCalls } from './settings/calls.ts';
import { termBaseCalls } from './term-bases/calls.ts';
import { trainingCalls, trainingSteps } from './training/calls.ts';
import { verifyCalls, verifySteps } from './verify/calls.ts';

export const CALLS = {
  ...termBaseCalls,
  ...erasingCalls,
  ...decisionCalls,
  ...editorCalls,
  ...settingsCalls,
  ...exchangeCalls,
  ...libraryCalls,
  ...languageModelCalls,
  ...lookUpCalls,
  ...secondOpinionCalls,
  ...trainingCalls,
  ...queueCalls,
  ...qualityCalls,
  ...scanCalls,
  ...queryCalls,
  ...jobCalls,
  ...memoryCalls,
  ...verifyCalls,
};

export type CallName = keyof typeof CALLS;
export type InputOf<Name extends CallName> = z.input<(typeof CALLS)[Name]['input']>;
export type OutputOf<Name extends CallName> =
  (typeof CALLS)[Name] extends Call<unknown, infer Output> ? Output : never;

export function operationsOf(thread: ThreadName): Operation[] {
  return [
    CALLS,
    exchangeSteps,
    librarySteps,
    languageModelSteps,
    lookUpSteps,
    secondOpinionSteps,
    trainingSteps,
    memorySteps,
    queueSteps,
    querySteps,
    qualitySteps,
    verifySteps,
  ]
    .flatMap((group) => Object.values(group) as Operation[])
    .filter((operation) => operation.thread === thread);
}
