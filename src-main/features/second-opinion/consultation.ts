/** What the term base's language model has said in one direction, and how far it is trusted there. */
import { type Direction, directionOf, keyOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { Trust } from '../../engine/answer/decide/second-opinion.ts';
import type { Opinion } from '../../engine/answer/gather/sources.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { Lease } from '../../threads/lease.ts';
import { type LanguageModel, languageModelOf } from '../language-model/language-model.ts';
import { askAll, type Asking, QUESTIONS_A_TURN } from './asking.ts';
import { secondOpinionSteps } from './calls.ts';
import type { Subject } from './questions.ts';
import { Trial } from './trial.ts';

/** More than a queue holds. Older ones come back from the model's remembered answers. */
const MOST_KEPT = 100_000;
/** A caller that waits for the model waits for its trial too: this long, or half as long as its own terms took. */
const LEAST_TRIAL_MS = 5000;

/** For a batch: one for each of its terms. */
export interface Opinions {
  opinions: (Opinion | undefined)[];
  trust: Trust;
}

export class Consultation {
  readonly model: LanguageModel;
  readonly trial: Trial;
  readonly #lease: Lease;
  readonly #direction: Direction;
  /** An accepted entry changes the question, but is not worth asking again for. */
  readonly #heard = new Map<string, Opinion>();

  constructor(lease: Lease, model: LanguageModel, direction: Direction) {
    this.model = model;
    this.trial = new Trial(lease, model, direction);
    this.#lease = lease;
    this.#direction = direction;
  }

  hasAsked(subject: Subject): boolean {
    return this.#heard.has(this.#keyOf(subject));
  }

  /** As far as they have been heard. Nothing is asked. */
  opinionsOn(subjects: readonly Subject[]): Opinions {
    const opinions = subjects.map((subject) => this.#heard.get(this.#keyOf(subject)));
    return { opinions, trust: this.trial.result.trust };
  }

  /** Asks about those that the term base lacks. Returns why the model failed, where it did. */
  async ask(
    subjects: readonly Subject[],
    { onProgress, ...asking }: Asking & { onProgress?: OnProgress },
  ): Promise<string | undefined> {
    const { model } = this;
    let failure: string | undefined;
    if (this.#heard.size > MOST_KEPT) this.#heard.clear();
    for (let done = 0; done < subjects.length; done += QUESTIONS_A_TURN) {
      const some = subjects.slice(done, done + QUESTIONS_A_TURN);
      const input = { ...this.#direction, subjects: some, share: model.share };
      const questions = await this.#lease.run(secondOpinionSteps.questionsFor, input, {
        signal: asking.signal,
      });
      some.forEach((subject, place) => questions[place] ?? this.#heard.delete(this.#keyOf(subject)));
      const failed = await askAll(model, questions, asking, (place, opinion) => {
        this.#heard.set(this.#keyOf(some[place]), opinion);
        onProgress?.({ stage: `Asking ${model.name}`, fraction: (done + place + 1) / subjects.length });
      });
      failure ??= failed;
    }
    return failure;
  }

  /** The same for a caller that cannot come back for a better trust. A failure is a warning. */
  async askAndTry(
    subjects: readonly Subject[],
    options: Asking & { onProgress?: OnProgress },
  ): Promise<void> {
    const started = performance.now();
    let failure = await this.ask(subjects, options);
    const [took, asked] = [
      performance.now() - started,
      subjects.filter((each) => this.hasAsked(each)).length,
    ];
    if (failure) this.#lease.warn(`${failure} Termwright answers without the language model meanwhile.`);
    else if (asked > 0) {
      const withinMs = Math.max(LEAST_TRIAL_MS, took / 2);
      failure = await this.trial.advance({ ...options, withinMs, paceMs: took / asked });
      if (!failure) this.trial.goOn();
    }
  }

  /** The same for one term on the screen, which is shown again as the trial goes on in the background. */
  async askForWindow({ term }: Subject, asking: Asking): Promise<string | undefined> {
    const failure = await this.ask([{ term }], asking);
    if (failure || !this.hasAsked({ term })) return failure;
    await this.trial.advance({ ...asking, withinMs: 0 });
    this.trial.goOn();
    return undefined;
  }

  #keyOf({ term, sentence }: Subject): string {
    return `${tidy(term)}\n${this.model.share === 'sentences' ? (sentence ?? '') : ''}`;
  }
}

const consultationsOf = oneFor((_: LanguageModel) => new Map<string, Consultation>());

/** Undefined where the term base has no language model. */
export async function consultationOf(lease: Lease, wanted: Direction): Promise<Consultation | undefined> {
  const [model, direction] = [await languageModelOf(lease), directionOf(wanted)];
  if (!model) return undefined;
  const all = consultationsOf(model);
  if (!all.has(keyOf(direction))) all.set(keyOf(direction), new Consultation(lease, model, direction));
  return all.get(keyOf(direction));
}
