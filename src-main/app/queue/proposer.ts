import type { Proposal } from '../../engine/proposal.ts';
import type { PendingTerm } from '../../termbase/queue/proposals.ts';
import type { Basis } from '../../termbase/queue/refresh.ts';
import type { AppContext } from '../area.ts';
import type { Direction } from '../contract/look-up.ts';
import { keyOf } from '../look-up/direction.ts';
import type { ActiveEngine, Engine } from '../look-up/engine.ts';
import { translateInTurns } from '../look-up/translate.ts';

/** As many as a reviewer reads before typing a translation instead. */
const TOP = 5;
/** Terms saved at a time: a quarter of a second's work. */
const TERMS_A_ROUND = 50;
/** The window reads the whole list on each event. */
const EVENT_INTERVAL_MS = 400;

/** Works out proposals for queued terms, in the background, for the direction whose queue was used last. */
export class Proposer {
  readonly #context: AppContext;
  readonly #engine: Engine;
  #direction?: Direction;
  #wanted = false;
  #working = false;

  constructor(context: AppContext, engine: Engine) {
    this.#context = context;
    this.#engine = engine;
    context.on('opened', () => this.stop());
    context.on('changed', () => this.#queueMayHaveChanged());
    context.on('training', ({ state }) => state !== 'running' && this.#queueMayHaveChanged());
  }

  attend(direction: Direction): void {
    this.#direction = direction;
    this.#wanted = true;
    if (this.#context.background && !this.#working) void this.#work();
  }

  stop(): void {
    this.#direction = undefined;
  }

  async proposalsFor(id: number): Promise<Proposal[]> {
    const active = await this.#engine.active();
    const { pending, proposals, from, to, term, basis } = await this.#context.storage('readQueued', { id });
    if (!pending) return proposals;
    await this.#workOut(active, { from, to }, basis, [{ id, term }]);
    this.#context.emit('queueChanged', { from, to });
    return (await this.#context.storage('readQueued', { id })).proposals;
  }

  #queueMayHaveChanged(): void {
    if (!this.#direction) return;
    this.#context.emit('queueChanged', this.#direction);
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
    const active = await this.#engine.active();
    let [after, announced] = [0, performance.now()];
    while (this.#direction && keyOf(this.#direction) === keyOf(direction)) {
      const { basis, terms } = await this.#context.storage('takePending', {
        ...direction,
        after,
        limit: TERMS_A_ROUND,
      });
      if (terms.length === 0 || (await this.#awaitsModel(active, direction))) break;
      await this.#workOut(active, direction, basis, terms);
      after = terms[terms.length - 1].id;
      if (performance.now() - announced < EVENT_INTERVAL_MS) continue;
      this.#context.emit('queueChanged', direction);
      announced = performance.now();
    }
    if (after > 0) this.#context.emit('queueChanged', direction);
  }

  /** A first model replaces every proposal, so it is worth the wait. The end of its training resumes the work. */
  async #awaitsModel({ threads, trainer }: ActiveEngine, direction: Direction): Promise<boolean> {
    const status = await threads.lookUp.run('modelStatus', direction);
    trainer.notice(direction, status);
    return status.standing === 'missing' && trainer.underWay(direction) !== undefined;
  }

  async #workOut(
    active: ActiveEngine,
    direction: Direction,
    basis: Basis,
    terms: PendingTerm[],
  ): Promise<void> {
    const batch = { ...direction, terms: terms.map(({ term }) => term), top: TOP };
    const translations = await translateInTurns(active, batch);
    const results = terms.map(({ id }, index) => ({ id, proposals: translations[index].proposals }));
    await this.#context.storage('keepProposals', { ...direction, file: active.file, basis, results });
  }
}
