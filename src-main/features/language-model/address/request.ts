/** The body of a request, and how it gives way to a server that takes fewer options. */
import type { Question } from '../../../core/language-model.ts';

export const INSTRUCTION = [
  'You are a medical terminologist. The user sends a JSON object.',
  'Translate its "term" from the language "from" into the language "to", as a medical translator would enter it in a glossary.',
  'Where it has "entries", they are from the client\'s glossary: follow their wording and style.',
  'Never use a wording listed in "forbidden". A "sentence" only shows what the term means: do not translate it.',
  'Reply with JSON alone, {"translations": [...]}, holding one to three translations, the best first, or none if you do not know.',
].join(' ');

const REPLY_FORMAT = {
  type: 'json_schema',
  json_schema: {
    name: 'translations',
    strict: true,
    schema: {
      type: 'object',
      properties: { translations: { type: 'array', items: { type: 'string' }, maxItems: 3 } },
      required: ['translations'],
      additionalProperties: false,
    },
  },
};

/** Room for three translations and some prose. A model that cannot be kept from reasoning needs the second. */
const TOKENS = { answer: 300, reasoning: 4000 };

/** What a request may do without, with the words by which servers name each when they refuse it. */
const OPTIONS = {
  // Two ways to switch reasoning off: that of Ollama and OpenAI, and that of llama-server and vLLM.
  reasoning_effort: /reasoning|think/i,
  chat_template_kwargs: /chat_template_kwargs/,
  response_format: /response.format|schema|grammar/i,
  temperature: /temperature/i,
  // OpenAI's newer models take only `max_completion_tokens`, which Ollama does not know.
  max_tokens: /max_tokens/,
  system: /system (role|message|prompt)|['"]system['"]|roles must alternate/i,
};
type Option = keyof typeof OPTIONS;

/** For a refusal that names no option: first what few servers know, and last all but the limit on the length. */
const BLIND_STEPS: Option[][] = [
  ['reasoning_effort', 'chat_template_kwargs'],
  ['response_format'],
  ['temperature', 'system'],
];

/** What has been found out about a server and its model. */
export interface Dialect {
  refused: Option[];
  reasons: boolean;
}

export const FULL_DIALECT: Dialect = { refused: [], reasons: false };

/** It never has `n`, which Ollama ignores and others refuse: the alternatives come in one reply. */
export function requestBody(model: string, question: Question, { refused, reasons }: Dialect): object {
  const takes = (option: Option): boolean => !refused.includes(option);
  const tokens = TOKENS[reasons ? 'reasoning' : 'answer'] + 2 * question.term.length;
  const instruction = takes('system')
    ? [{ role: 'system', content: INSTRUCTION }]
    : [
        { role: 'user', content: INSTRUCTION },
        { role: 'assistant', content: 'Understood.' },
      ];
  return {
    model,
    messages: [...instruction, { role: 'user', content: JSON.stringify(question) }],
    [takes('max_tokens') ? 'max_tokens' : 'max_completion_tokens']: tokens,
    ...(takes('temperature') && { temperature: 0 }),
    ...(takes('response_format') && { response_format: REPLY_FORMAT }),
    ...(takes('reasoning_effort') && { reasoning_effort: 'none' }),
    ...(takes('chat_template_kwargs') && { chat_template_kwargs: { enable_thinking: false } }),
  };
}

/** The dialect to try after a refusal. Undefined where nothing is left to give up. */
export function plainer(dialect: Dialect, refusal: string): Dialect | undefined {
  const named = (Object.keys(OPTIONS) as Option[]).filter((option) => OPTIONS[option].test(refusal));
  const more = [named, ...BLIND_STEPS]
    .map((step) => step.filter((option) => !dialect.refused.includes(option)))
    .find((step) => step.length > 0);
  return more && { ...dialect, refused: [...dialect.refused, ...more] };
}
