import type { Question } from '../../core/language-model.ts';
import { Problem } from '../../core/problem.ts';

/** The way to one model, at an address or inside the app. */
export interface Connection {
  /** How many questions it may have at once. */
  parallel: number;
  /** Takes a question that holds only what may be shared. */
  answer(question: Question, signal: AbortSignal): Promise<string[]>;
  /** What to tell the user when an answer has not come in that time. */
  silence(seconds: number): string;
  /** Frees what it holds. The next question starts it again. */
  release(): void;
}

/** A failure that the next question would meet too. */
export class Outage extends Problem {}
