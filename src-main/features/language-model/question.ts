/** The one place that decides what a model gets to see. */
import type { Question, Share } from '../../core/language-model.ts';
import { checkTerm } from '../../core/limits.ts';
import { tidy } from '../../engine/text/fold.ts';

/** Eight are enough to show a model the client's wording. */
const MAX_ENTRIES = 8;
const MAX_FORBIDDEN = 8;
/** Each word costs time on a laptop and money at a service, and a longer entry is hardly a term. */
const MAX_WORDING_LENGTH = 200;
const MAX_SENTENCE_LENGTH = 500;

/** For tests and previews, so that neither involves anything of the user's. */
export const EXAMPLE: Question = {
  term: 'renal vein thrombosis',
  from: 'en',
  to: 'fr',
  entries: [
    { source: 'renal vein', target: 'veine rénale' },
    { source: 'portal vein thrombosis', target: 'thrombose de la veine porte' },
  ],
  forbidden: ['phlébite rénale'],
  sentence: 'The scan showed a renal vein thrombosis on the left.',
};

function aroundTerm(sentence: string, term: string): string {
  const middle = Math.max(0, sentence.toLowerCase().indexOf(term.toLowerCase())) + term.length / 2;
  const start = Math.max(
    0,
    Math.min(middle - MAX_SENTENCE_LENGTH / 2, sentence.length - MAX_SENTENCE_LENGTH),
  );
  // The cut may fall inside a surrogate pair.
  return sentence.slice(start, start + MAX_SENTENCE_LENGTH).replace(/\p{Surrogate}/gu, '');
}

/** Built field by field, so that nothing else that the caller's objects hold can slip through. */
export function allowedPart(asked: Question, share: Share): Question {
  const question: Question = { term: tidy(asked.term), from: asked.from, to: asked.to };
  checkTerm(question.term);
  if (share === 'terms') return question;

  const isShort = (text: string): boolean => text.length <= MAX_WORDING_LENGTH;
  const entries = (asked.entries ?? [])
    .filter(({ source, target }) => isShort(source) && isShort(target))
    .slice(0, MAX_ENTRIES)
    .map(({ source, target }) => ({ source, target }));
  const forbidden = (asked.forbidden ?? []).filter(isShort).slice(0, MAX_FORBIDDEN);
  const sentence = share === 'sentences' ? aroundTerm(tidy(asked.sentence ?? ''), question.term) : '';
  return {
    ...question,
    ...(entries.length > 0 && { entries }),
    ...(forbidden.length > 0 && { forbidden }),
    ...(sentence && { sentence }),
  };
}
