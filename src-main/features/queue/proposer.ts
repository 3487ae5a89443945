import { type Direction, keyOf } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import type { Proposal } from '../../engine/proposal.ts';
import type { Lease } from '../../threads/lease.ts';
import { noticeHelp } from '../look-up/look-up.ts';
import { trainerOf } from '../training/trainer.ts';
import { askerOf } from './asker.ts';
import { queueSteps } from './calls.ts';
import { termsOf, workOut } from './work-out.ts';

/** Terms saved at a time: a quarter of a second's work. */
const TERMS_A_ROUND = 50;
/** The window reads the whole list on each event. */
const EVENT_INTERVAL_MS = 400;

/** Works out proposals for queued terms, in the background, for the direction whose queue was used last. */
class Proposer {
  readonly #lease: Lease;
  #direction?: Direction;
  #wanted = false;
  #working = false;

  constructor(lease: Lease) {
    this.#lease = lease;
    lease.on('changed', () => this.#queueMayHaveChanged());
    lease.on('languageModel', () => this.#queueMayHaveChanged());
    lease.on('training', ({ state }) => state !== 'running' && this.#queueMayHaveChanged());
  }

  attend(direction: Direction): void {
    this.#direction = direction;
    this.#wanted = true;
    if (this.#lease.background && !this.#working) void this.#work();
  }

  async proposalsFor(id: number): Promise<Proposal[]> {
    const { pending, proposals, from, to, term, context, basis } = await this.#lease.run(
      queueSteps.readQueued,
      {
        id,
      },
    );
    if (!pending) return proposals;
    // The reviewer gets what there is. The term is settled once its other languages can have their say.
    const early = await noticeHelp(this.#lease, { from, to }, [term]);
    await workOut(
      this.#lease,
      { from, to },
      { basis, terms: [{ id, term, sentence: context ?? undefined }], early },
    );
    this.#lease.emit('queueChanged', { from, to });
    return (await this.#lease.run(queueSteps.readQueued, { id })).proposals;
  }

  #queueMayHaveChanged(): void {
    if (!this.#direction) return;
    this.#lease.emit('queueChanged', this.#direction);
    this.attend(this.#direction);
  }

  async #work(): Promise<void> {
    this.#working = true;
    while (this.#wanted && this.#direction) {
      this.#wanted = false;
      // Nobody waits for this. The terms stay pending, and opening one of them reports what went wrong.
      await this.#sweep(this.#direction).catch(() => undefined);
    }
    this.#working = false;
  }

  /** Goes through the queue once. A change meanwhile asks for another sweep. */
  async #sweep(direction: Direction): Promise<void> {
    let [after, announced] = [0, performance.now()];
    while (this.#direction && keyOf(this.#direction) === keyOf(direction)) {
      const { basis, terms } = await this.#lease.run(queueSteps.takePending, {
        ...direction,
        after,
        limit: TERMS_A_ROUND,
      });
      if (terms.length === 0) askerOf(this.#lease).attend(direction);
      if (terms.length === 0 || (await this.#awaitsModel(direction))) break;
      // The end of that training resumes the work.
      if (await noticeHelp(this.#lease, direction, termsOf(terms))) break;
      await workOut(this.#lease, direction, { basis, terms });
      after = terms[terms.length - 1].id;
      if (performance.now() - announced < EVENT_INTERVAL_MS) continue;
      this.#lease.emit('queueChanged', direction);
      announced = performance.now();
    }
    if (after > 0) this.#lease.emit('queueChanged', direction);
  }

  /** A first model replaces every proposal, so it is worth the wait. The end of its training resumes the work. */
  async #awaitsModel(direction: Direction): Promise<boolean> {
    const trainer = trainerOf(this.#lease);
    const status = await trainer.statusOf(direction);
    trainer.plan(direction, status);
    return status.standing === 'missing' && trainer.underWay(direction) !== undefined;
  }
}

export const proposerOf = oneFor((lease: Lease) => new Proposer(lease));
