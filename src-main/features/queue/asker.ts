/** Asks the language model about queued terms, in the background, once they have Termwright's own proposals. */
import { type Direction, keyOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import type { Trust } from '../../engine/answer/decide/second-opinion.ts';
import type { Lease } from '../../threads/lease.ts';
import { type Consultation, consultationOf } from '../second-opinion/consultation.ts';
import { queueSteps } from './calls.ts';
import { workOut } from './work-out.ts';

/** Terms read at a time. */
const PAGE = 50;
/** The window reads the whole list on each event. */
const EVENT_INTERVAL_MS = 400;
const RETRY_MS = 30_000;

/** Of the batch under way. Each of its terms is one request at most. */
export interface AskingProgress {
  name: string;
  done: number;
  total: number;
  failure?: string;
}

class Asker {
  readonly #lease: Lease;
  #direction?: Direction;
  #progress: AskingProgress | null = null;
  #wanted = false;
  #working = false;
  #announced = 0;
  #retry?: NodeJS.Timeout;
  /** That which the stored proposals of each consultation were last worked out with. */
  readonly #trusts = new WeakMap<Consultation, Trust>();

  constructor(lease: Lease) {
    this.#lease = lease;
    lease.on('trial', () => this.#direction && this.attend(this.#direction));
    lease.onEnd(() => clearTimeout(this.#retry));
  }

  progressIn(direction: Direction): AskingProgress | null {
    return this.#isAttending(direction) ? this.#progress : null;
  }

  attend(direction: Direction): void {
    this.#direction = direction;
    this.#wanted = true;
    if (!this.#working) void this.#work();
  }

  #isAttending(direction: Direction): boolean {
    return this.#direction !== undefined && keyOf(this.#direction) === keyOf(direction);
  }

  async #work(): Promise<void> {
    this.#working = true;
    while (this.#wanted && this.#direction) {
      this.#wanted = false;
      const [direction, before] = [this.#direction, JSON.stringify(this.#progress)];
      // Nobody waits for this, and the terms have proposals without it.
      const changed = await this.#sweep(direction).catch(() => ((this.#progress = null), true));
      if (changed || before !== JSON.stringify(this.#progress)) this.#lease.emit('queueChanged', direction);
    }
    this.#working = false;
  }

  /** True where any proposals have changed. */
  async #sweep(direction: Direction): Promise<boolean> {
    const consultation = await consultationOf(this.#lease, direction);
    if (!consultation) {
      this.#progress = null;
      return false;
    }
    const asked = await this.#askAll(direction, consultation);
    return (await this.#followTrust(direction, consultation)) || asked;
  }

  async #askAll(direction: Direction, consultation: Consultation): Promise<boolean> {
    const { model, trial } = consultation;
    let [after, done, failure] = [0, 0, undefined as string | undefined];
    while (!failure && this.#isAttending(direction)) {
      const page = { ...direction, after, limit: PAGE, heard: false };
      const { basis, terms, left } = await this.#lease.run(queueSteps.takeByOpinion, page);
      if (terms.length === 0) break;
      const round = terms.filter((term) => !consultation.hasAsked(term)).slice(0, model.parallel);
      after = (round.at(-1) ?? terms[terms.length - 1]).id;
      if (round.length === 0) continue;
      const total = done + left - terms.indexOf(round[0]);
      if (!this.#progress?.failure || done > 0) this.#tell(direction, { name: model.name, done, total });
      failure = await consultation.ask(round, { background: true });
      const heard = round.filter((term) => consultation.hasAsked(term));
      if (heard.length > 0) {
        if (done === 0) trial.goOn();
        if (!this.#trusts.has(consultation)) this.#trusts.set(consultation, trial.result.trust);
        await workOut(this.#lease, direction, { basis, terms: heard });
      }
      done += heard.length;
      if (failure) this.#progress = { name: model.name, done, total, failure };
    }
    clearTimeout(this.#retry);
    if (failure) this.#retry = setTimeout(() => this.attend(this.#direction ?? direction), RETRY_MS).unref();
    else this.#progress = null;
    return done > 0;
  }

  /** The trial may have changed what the answers are worth since they were weighed. */
  async #followTrust(direction: Direction, consultation: Consultation): Promise<boolean> {
    const { trust } = consultation.trial.result;
    if (JSON.stringify(this.#trusts.get(consultation) ?? trust) === JSON.stringify(trust)) return false;
    this.#trusts.set(consultation, trust);
    for (let after = 0; ;) {
      const page = { ...direction, after, limit: PAGE, heard: true };
      const { basis, terms } = await this.#lease.run(queueSteps.takeByOpinion, page);
      if (terms.length === 0) return true;
      await workOut(this.#lease, direction, {
        basis,
        terms: terms.filter((term) => consultation.hasAsked(term)),
      });
      after = terms[terms.length - 1].id;
    }
  }

  #tell(direction: Direction, progress: AskingProgress): void {
    const isNew = this.#progress === null;
    this.#progress = progress;
    if (!isNew && performance.now() - this.#announced < EVENT_INTERVAL_MS) return;
    this.#announced = performance.now();
    this.#lease.emit('queueChanged', direction);
  }
}

export const askerOf = oneFor((lease: Lease) => new Asker(lease));
