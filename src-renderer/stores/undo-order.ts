/**
 * One order of undo for the term base's changes and for what is done in the page alone, such as dismissing a finding.
 * The latter is about a confidential document, so it is kept with its job and never enters the history.
 */
import { bridge } from '../bridge/index.ts';

export interface PageStep {
  /** What the user did, to follow "Undone:". */
  label: string;
  /** The document that it was done in. */
  owner: 'scan' | 'verification';
  undo: () => void;
  redo: () => void;
}

interface Placed extends PageStep {
  /** The id of the term base's last change at the time. Ids only grow. */
  after: number;
  closed?: boolean;
}

/** Undoing and redoing give the message for the user. */
export class UndoOrder {
  #done: Placed[] = [];
  #undone: Placed[] = [];
  #turn: Promise<unknown> = Promise.resolve();

  record(step: PageStep): Promise<void> {
    return this.#inTurn(async () => {
      const { undo } = await bridge.call('undoState', {});
      this.#done.push({ ...step, after: undo?.id ?? 0 });
      this.#undone = [];
    });
  }

  /** Undoes the term base's change that is named, or else the last thing done. */
  undo(change?: number): Promise<string> {
    return this.#inTurn(async () => {
      const step = change === undefined ? this.#done.at(-1) : undefined;
      if (step && step.after >= ((await bridge.call('undoState', {})).undo?.id ?? 0)) {
        this.#done.pop();
        if (step.closed) return 'What you did last cannot be undone: its document has been closed.';
        step.undo();
        this.#undone.push(step);
        return `Undone: ${step.label}`;
      }
      const undone = await bridge.call('undo', { change });
      return undone ? `Undone: ${undone.label}` : 'There is nothing to undo.';
    });
  }

  redo(): Promise<string> {
    return this.#inTurn(async () => {
      const step = this.#undone.at(-1);
      if (step) {
        const { undo, redo } = await bridge.call('undoState', {});
        // A new change ends redo.
        if ((undo?.id ?? 0) > step.after) this.#undone = [];
        else if (!redo || redo.id > step.after) {
          this.#undone.pop();
          step.redo();
          this.#done.push(step);
          return `Redone: ${step.label}`;
        }
      }
      const redone = await bridge.call('redo', {});
      return redone ? `Redone: ${redone.label}` : 'There is nothing to redo.';
    });
  }

  /** Lets go of a closed document's steps. The last keeps its place, so that undo does not slip past it unawares. */
  close(owner: PageStep['owner']): Promise<void> {
    return this.#inTurn(() => {
      const last = this.#done.findLast((step) => step.owner === owner);
      this.#done = this.#done.flatMap((step) => {
        if (step.owner !== owner) return step;
        return step === last ? { ...step, label: '', undo: nothing, redo: nothing, closed: true } : [];
      });
      this.#undone = this.#undone.filter((step) => step.owner !== owner);
    });
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(nothing);
    return result;
  }
}

function nothing(): void {}
