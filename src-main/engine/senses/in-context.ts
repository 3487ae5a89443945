/** Puts first the sense that a document gives or suggests, by the words that they share (Lesk 1986). */
import { wordTokens } from '../matching/terms/words.ts';
import { fold, searchKey } from '../text/fold.ts';
import { isUnspaced } from '../text/tokens.ts';
import { fullFormsIn } from './full-forms.ts';
import type { Sense } from './sense.ts';

export interface Context {
  sentence: string;
  /** A paragraph to a line. It is the sentence again where no more is known. */
  document: string;
}

/** Forms and derivations of a word mostly share so many first letters, and shorter words are mostly grammar. */
const STEM = 5;
/** What a word of a sense counts where the sentence has it, a paragraph with the term, or only the rest. */
const NEARNESS = [1, 0.6, 0.25];
/** The best sense must have this much, and lead by as much. */
const LEAD = 0.2;
const MOST_PARAGRAPHS = 50;

function stemsOf(text: string): Set<string> {
  const words = wordTokens(searchKey(text)).map((token) => token.text);
  return new Set(
    words.filter((word) => word.length >= (isUnspaced(word) ? 2 : STEM)).map((word) => word.slice(0, STEM)),
  );
}

function paragraphsWith(term: string, { document }: Context): string {
  const paragraphs = document.split('\n').filter((paragraph) => paragraph.includes(term));
  const defining = paragraphs.filter(
    (paragraph) => paragraph.includes(`(${term}`) || paragraph.includes(`${term} (`),
  );
  return [...new Set([...defining, ...paragraphs])].slice(0, MOST_PARAGRAPHS).join('\n');
}

/** The sentence's own explanation comes before the document's. */
export function givenIn(context: Context, term: string): string | undefined {
  return [context.sentence, paragraphsWith(term, context)].flatMap((text) => fullFormsIn(text, term)).at(0);
}

/** Senses that the text says nothing of keep their order. */
export function inContext(senses: readonly Sense[], term: string, context: Context): Sense[] {
  if (senses.length < 2 || senses.some((sense) => sense.context === 'given'))
    return senses.toSorted((a, b) => Number(b.context === 'given') - Number(a.context === 'given'));
  const whole = context.document.toLowerCase();
  const [near, own] = [[context.sentence, paragraphsWith(term, context)].map(stemsOf), stemsOf(term)];
  const all = senses.map(({ meaning }) => [...stemsOf(meaning)].filter((stem) => !own.has(stem)));
  const scores = senses.map(({ kind, meaning }, at) => {
    if (kind === 'abbreviation' && whole.includes(fold(meaning))) return 2;
    const worths = all[at].map((stem) => {
      const place = near.findIndex((stems) => stems.has(stem));
      const worth =
        place >= 0 ? NEARNESS[place] : kind === 'abbreviation' && whole.includes(stem) ? NEARNESS[2] : 0;
      return worth / all.filter((stems) => stems.includes(stem)).length;
    });
    return worths.reduce((sum, worth) => sum + worth, 0) / Math.sqrt(Math.max(1, worths.length));
  });
  const [best, next] = [...scores.keys()].sort((a, b) => scores[b] - scores[a]);
  if (scores[best] - scores[next] < LEAD) return [...senses];
  return [{ ...senses[best], context: 'suggested' }, ...senses.toSpliced(best, 1)];
}
