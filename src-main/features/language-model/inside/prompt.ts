/**
 * The prompt for a model inside the app. It has the form that Hy-MT2 was trained on for glossaries and context, as its
 * maker documents it, and a general model reads it as well. It asks for plain text: JSON costs a laptop seconds.
 */
import type { Question } from '../../../core/language-model.ts';
import { languageName } from '../../../core/languages.ts';

export function promptFor({ term, from, to, entries, forbidden, sentence }: Question): string {
  const glossary = entries?.map(({ source, target }) => `${source} translates to ${target}`);
  return [
    sentence && `[Background Information]\n${sentence}`,
    glossary && ['Reference the following translations:', ...glossary].join('\n'),
    forbidden && `Do not use these wordings: ${forbidden.join('; ')}`,
    `Translate the following ${languageName(from)} medical term into ${languageName(to)}. Only output the translated result, without any additional explanation:`,
    term,
  ]
    .filter(Boolean)
    .join('\n\n');
}
