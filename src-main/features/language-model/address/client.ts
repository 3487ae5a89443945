/** A model behind an address that speaks OpenAI's chat protocol. */
import { setTimeout as pause } from 'node:timers/promises';
import OpenAI, { APIError } from 'openai';
import { z } from 'zod';
import type { Question } from '../../../core/language-model.ts';
import { cancellation, Problem } from '../../../core/problem.ts';
import { retryAfterMs } from '../../../core/retry-after.ts';
import type { Fetch } from '../../../threads/lease.ts';
import { translationsInJson } from '../reply.ts';
import { baseOf } from './address.ts';
import { type Attempt, detailOf, failureOf, isOutOfCredit, notAModelServer, wasCut } from './failures.ts';
import { type Dialect, FULL_DIALECT, plainer, requestBody } from './request.ts';
import { transport } from './transport.ts';

/** A server that is loading or under load is asked again, ever less often. One that asks for a longer pause is out. */
const BUSY_PAUSE_MS = { first: 500, most: 10_000, mostAskedFor: 120_000 };
const LIST_MS = 20_000;

/** Mistral's content is a list of parts. */
const content = z.union([
  z.string(),
  z
    .array(z.object({ text: z.string().catch('') }))
    .transform((parts) => parts.map(({ text }) => text).join('')),
]);
const optionalText = z.string().catch('');
const completion = z.object({
  choices: z.array(
    z.object({
      finish_reason: optionalText,
      message: z.object({
        content: content.catch(''),
        reasoning_content: optionalText,
        reasoning: optionalText,
      }),
    }),
  ),
});
const models = z.array(z.object({ id: z.string() }));
const modelList = z.union([
  models,
  z.object({ data: models.nullable() }).transform(({ data }) => data ?? []),
]);

function clientFor(fetch: Fetch, { address, key }: Attempt): OpenAI {
  // The transport adds the real key. Time is bounded by the caller's signal.
  const options = { apiKey: 'unused', maxRetries: 0, logLevel: 'off' } as const;
  return new OpenAI({ ...options, baseURL: baseOf(address), fetch: transport(fetch, key) });
}

/** How long to wait before asking again. Undefined where that would not help. */
function pauseAfter(error: unknown, tries: number): number | undefined {
  if (!(error instanceof APIError) || isOutOfCredit(error)) return undefined;
  const { status = 0, headers } = error as APIError;
  const growing = Math.min(BUSY_PAUSE_MS.most, BUSY_PAUSE_MS.first * 2 ** tries);
  if (![429, 503, 529].includes(status))
    return tries === 0 && ([502, 504].includes(status) || (!status && wasCut(detailOf(error))))
      ? growing
      : undefined;
  const askedFor = retryAfterMs(headers) ?? 0;
  return askedFor > BUSY_PAUSE_MS.mostAskedFor ? undefined : Math.max(askedFor, growing);
}

export class AddressClient {
  readonly #fetch: Fetch;
  readonly #model: string;
  /** That of the last request that was answered. */
  #dialect?: Dialect;

  constructor(fetch: Fetch, model: string) {
    this.#fetch = fetch;
    this.#model = model;
  }

  async answer(question: Question, attempt: Attempt, signal: AbortSignal): Promise<string[]> {
    const client = clientFor(this.#fetch, attempt);
    let dialect = this.#dialect ?? FULL_DIALECT;
    for (let tries = 0; ;) {
      let reply: unknown;
      try {
        const body = requestBody(
          this.#model,
          question,
          dialect,
        ) as OpenAI.ChatCompletionCreateParamsNonStreaming;
        reply = await client.chat.completions.create(body, { signal });
      } catch (error) {
        if (signal.aborted) throw cancellation();
        // llama-server answers 500 where a model's template refuses a message.
        const mayBeAnOption =
          !this.#dialect && error instanceof APIError && [400, 422, 500].includes(error.status);
        const next = mayBeAnOption && plainer(dialect, `${error.message} ${error.param}`);
        const ms = next ? 0 : pauseAfter(error, tries++);
        if (ms === undefined) throw failureOf(error, attempt);
        dialect = next || dialect;
        await pause(ms, undefined, { signal });
        continue;
      }

      const choices = completion.safeParse(reply).data?.choices;
      if (!choices) throw notAModelServer(attempt.address);
      if (choices.length === 0) return [];
      const [{ message, finish_reason: finish }] = choices;
      const cutOff = finish === 'length';
      // Under a schema, LM Studio gives a reasoning model's whole answer as its reasoning.
      const text = message.content || (cutOff ? '' : message.reasoning_content || message.reasoning);
      const translations = translationsInJson(text, question.term);
      const wasReasoning = cutOff && translations.length === 0 && /^\s*(<think>|$)/.test(text);
      if (wasReasoning && !dialect.reasons) {
        dialect = { ...dialect, reasons: true };
        continue;
      }
      this.#dialect = dialect;
      // A server that echoes its request must not bring the key into the term base.
      return translations.filter(
        (each) => !(attempt.key && attempt.key.length > 12 && each.includes(attempt.key)),
      );
    }
  }
}

export async function listModels(fetch: Fetch, attempt: Attempt, signal?: AbortSignal): Promise<string[]> {
  const late = AbortSignal.timeout(LIST_MS);
  try {
    const options = { signal: AbortSignal.any([late, ...(signal ? [signal] : [])]) };
    const listed = modelList.parse(await clientFor(fetch, attempt).get('/models', options));
    return [...new Set(listed.map(({ id }) => id))].sort();
  } catch (error) {
    if (signal?.aborted) throw cancellation();
    if (!late.aborted) throw failureOf(error, attempt);
    const { host } = new URL(attempt.address);
    throw new Problem(
      'network',
      `${host} did not list its models in ${LIST_MS / 1000} s. Check the address, or try again.`,
    );
  }
}
