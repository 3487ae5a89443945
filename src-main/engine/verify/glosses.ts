/** What the term base and the references say that a word or a term of either language means. All is folded. */
import type { ReferenceIndex } from '../matching/reference-index.ts';
import type { WordForms } from '../matching/terms/word-forms.ts';
import type { Pair } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';

export class Glosses {
  private readonly bySource = new Map<string, Pair[]>();
  private readonly byTarget = new Map<string, Pair[]>();
  private readonly forms: { source: WordForms; target: WordForms };
  private readonly referenceIndex: ReferenceIndex | undefined;

  constructor(pairs: readonly Pair[], forms: Glosses['forms'], referenceIndex?: ReferenceIndex) {
    this.forms = forms;
    this.referenceIndex = referenceIndex;
    for (const pair of pairs) append(this.bySource, fold(pair.source), pair);
    for (const list of [pairs, ...(referenceIndex?.terminologies ?? []), referenceIndex?.words ?? []])
      for (const pair of list) if (!pair.target.includes(' ')) append(this.byTarget, fold(pair.target), pair);
  }

  /** The entries whose source is this, or its singular. The term base's come first, and have no `reference`. */
  ofSource(text: string): Pair[] {
    return [text, ...this.forms.source.singularsOf(text)].flatMap((each) => [
      ...(this.bySource.get(each) ?? []),
      ...(this.referenceIndex?.holding(each) ?? []),
    ]);
  }

  /** Those whose translation is this one word, or its singular. */
  ofTarget(word: string): Pair[] {
    return [word, ...this.forms.target.singularsOf(word)].flatMap((each) => this.byTarget.get(each) ?? []);
  }
}
