/** One language model's trial in one direction. It keeps nothing on disk: the model's remembered answers resume it. */
import type { Question } from '../../core/language-model.ts';
import type { Direction } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import { STARTING_TRUST } from '../../engine/answer/decide/second-opinion.ts';
import type { Opinion } from '../../engine/answer/gather/sources.ts';
import type { TrialResult } from '../../engine/learning/trial.ts';
import type { Lease } from '../../threads/lease.ts';
import type { LanguageModel } from '../language-model/language-model.ts';
import { askAll, type Asking, opinionOf, QUESTIONS_A_TURN } from './asking.ts';
import { secondOpinionSteps, type TrialReport } from './calls.ts';

/** In the background, the trust is renewed after so many more answers. */
const JUDGED_EVERY = 10;

interface Advancing extends Asking {
  /** No question is begun that would likely end later than this many milliseconds from now. */
  withinMs?: number;
  /** What one question is expected to take. */
  paceMs?: number;
  onProgress?: OnProgress;
}

export class Trial {
  result: TrialResult = { answered: 0, right: null, trust: STARTING_TRUST };
  readonly #lease: Lease;
  readonly #model: LanguageModel;
  readonly #direction: Direction;
  readonly #opinions = new Map<string, Opinion>();
  #edition?: string;
  #questions: Question[] = [];
  #judged = '';
  #inBackground = false;

  constructor(lease: Lease, model: LanguageModel, direction: Direction) {
    this.#lease = lease;
    this.#model = model;
    this.#direction = direction;
  }

  get report(): TrialReport {
    const terms = this.#questions.length;
    return { name: this.#model.name, terms, asked: terms - this.#open().length, ...this.result };
  }

  /** Asks what is still open, and judges. Returns why it stopped early, where the model failed. */
  async advance({
    withinMs = Infinity,
    paceMs = 0,
    onProgress,
    ...asking
  }: Advancing): Promise<string | undefined> {
    await this.#prepare(asking.signal);
    const until = performance.now() + withinMs;
    let failure: string | undefined;
    for (let pace = paceMs, open = this.#open(); open.length > 0; open = this.#open()) {
      const started = performance.now();
      if (failure || started + pace >= until) break;
      const { asked, terms, name } = this.report;
      onProgress?.({ stage: `Trying ${name} on entries that are set aside`, fraction: asked / terms });
      const round = open.slice(0, this.#model.parallel);
      failure = await askAll(this.#model, round, asking, (place, opinion) =>
        this.#opinions.set(round[place].term, opinion),
      );
      pace = performance.now() - started;
      if (asking.background && asked % JUDGED_EVERY >= JUDGED_EVERY - round.length) await this.#judge();
    }
    await this.#judge();
    return failure;
  }

  /** Where the app keeps running. Nobody waits for it, and the next question to the model reports a failure. */
  goOn(): void {
    if (!this.#lease.background || this.#inBackground) return;
    this.#inBackground = true;
    void this.advance({ background: true })
      .catch(() => undefined)
      .finally(() => (this.#inBackground = false));
  }

  #open(): Question[] {
    return this.#questions.filter(({ term }) => !this.#opinions.has(term));
  }

  async #prepare(signal?: AbortSignal): Promise<void> {
    const [lease, model, direction] = [this.#lease, this.#model, this.#direction];
    const { edition, terms } = await lease.run(secondOpinionSteps.trialTerms, direction, { signal });
    const questions =
      edition === this.#edition ? this.#questions.filter(({ term }) => terms.includes(term)) : [];
    for (let done = 0; edition !== this.#edition && done < terms.length; done += QUESTIONS_A_TURN) {
      const some = { ...direction, terms: terms.slice(done, done + QUESTIONS_A_TURN), share: model.share };
      questions.push(...(await lease.run(secondOpinionSteps.trialQuestions, some, { signal })));
    }
    [this.#edition, this.#questions] = [edition, questions];
    for (const question of this.#open()) {
      const translations = model.remembered(question);
      if (translations) this.#opinions.set(question.term, opinionOf(model, question, translations));
    }
  }

  async #judge(): Promise<void> {
    const state = `${this.#edition} ${this.#opinions.size}`;
    if (state === this.#judged) return;
    this.result = await this.#lease.run(secondOpinionSteps.judgeModel, {
      ...this.#direction,
      opinions: this.#opinions,
    });
    this.#judged = state;
    this.#lease.emit('trial', this.#direction);
  }
}
