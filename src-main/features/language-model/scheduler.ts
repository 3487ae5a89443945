/**
 * Decides when each question goes to the model, and how long its asker waits. It is also a circuit breaker: while the
 * model is out or stalled, questions fail at once.
 */
import type { Question } from '../../core/language-model.ts';
import { cancellation, Problem, reportOf } from '../../core/problem.ts';
import { type Connection, Outage } from './connection.ts';

/** How long someone at the screen waits for an answer, unless TERMWRIGHT_MODEL_WAIT says otherwise. */
const WAIT_SECONDS = 45;
/** The request itself lives on: Ollama takes up to five minutes to load a model, and stops when its client leaves. */
const REQUEST_MS = 300_000;
/** One failure may be the question's fault. So many in a row are the model's. */
const FAILURES_FOR_OUTAGE = 3;
/** After an outage nothing is sent for this many times as long as it took to find it, within these bounds. */
const PAUSE = { factor: 10, leastMs: 5000, mostMs: 600_000 };

export interface Asking {
  signal?: AbortSignal;
  /** Goes before the questions that are not. */
  urgent: boolean;
  /** Waits for as long as the request lives. */
  patient: boolean;
}

interface Asker extends Asking {
  resolve(translations: string[]): void;
  reject(problem: Problem): void;
}

interface Request {
  key: string;
  question: Question;
  askers: Set<Asker>;
  stop: AbortController;
  sent: boolean;
  /** Set once it has kept the impatient waiting too long. */
  overdue?: Problem;
}

interface Listeners {
  /** Also hears of an answer that nobody waits for any more. */
  onAnswer(key: string, translations: string[]): void;
  onFailureChanged(): void;
}

function waitSeconds(): number {
  const given = Number(process.env.TERMWRIGHT_MODEL_WAIT);
  return given > 0 ? Math.min(given, REQUEST_MS / 1000) : WAIT_SECONDS;
}

export class Scheduler {
  /** Why the model is not answering at present. */
  failure?: Problem;
  readonly #connection: Connection;
  readonly #listeners?: Listeners;
  /** In the order of asking. Those who ask the same share one request. */
  readonly #requests = new Map<string, Request>();
  #answers = 0;
  #failuresInRow = 0;
  #pausedUntil = 0;
  /** An overdue request, since whose sending nothing has been answered. */
  #stalled?: Request;
  #closed = false;

  constructor(connection: Connection, listeners?: Listeners) {
    this.#connection = connection;
    this.#listeners = listeners;
  }

  async ask(key: string, question: Question, asking: Asking): Promise<string[]> {
    if (this.#closed || asking.signal?.aborted) throw cancellation();
    if (this.failure && Date.now() < this.#pausedUntil) throw this.failure;
    const overdue = this.#stalled?.overdue ?? this.#requests.get(key)?.overdue;
    if (overdue && !asking.patient) throw overdue;

    const request = this.#requests.get(key) ?? {
      key,
      question,
      askers: new Set(),
      stop: new AbortController(),
      sent: false,
    };
    this.#requests.set(key, request);
    let leave = (): void => {};
    return new Promise<string[]>((resolve, reject) => {
      const asker = { ...asking, resolve, reject };
      request.askers.add(asker);
      leave = () => {
        this.#turnAway([request], cancellation(), (other) => other === asker);
        this.#sendNext();
      };
      asking.signal?.addEventListener('abort', leave);
      this.#sendNext();
    }).finally(() => asking.signal?.removeEventListener('abort', leave));
  }

  /** Ends the pause after an outage. */
  resume(): void {
    this.#pausedUntil = 0;
  }

  close(): void {
    this.#closed = true;
    this.#turnAway(this.#requests.values(), cancellation());
    for (const request of this.#requests.values()) this.#drop(request);
    this.#connection.release();
  }

  #sendNext(): void {
    const all = [...this.#requests.values()];
    const unsent = all.filter(({ sent }) => !sent);
    // One question finds out whether the model is there, and which options its server takes.
    const room =
      (this.#answers > 0 && !this.failure ? this.#connection.parallel : 1) - (all.length - unsent.length);
    if (room <= 0) return;
    const isUrgent = ({ askers }: Request): boolean => [...askers].some(({ urgent }) => urgent);
    for (const request of [...new Set([...unsent.filter(isUrgent), ...unsent])].slice(0, room))
      void this.#send(request);
  }

  async #send(request: Request): Promise<void> {
    const { signal } = request.stop;
    if (signal.aborted) return;
    request.sent = true;
    const [sentAt, answersBefore] = [Date.now(), this.#answers];
    const allSilent = (): boolean => this.#answers === answersBefore;
    const timers = [
      setTimeout(() => this.#markOverdue(request, allSilent()), waitSeconds() * 1000),
      setTimeout(() => {
        const Kind = allSilent() ? Outage : Problem;
        this.#fail(request, new Kind('network', this.#connection.silence(REQUEST_MS / 1000)), REQUEST_MS);
        this.#connection.release();
        this.#sendNext();
      }, REQUEST_MS),
    ];
    signal.addEventListener('abort', () => timers.forEach(clearTimeout));
    try {
      const translations = await this.#connection.answer(request.question, signal);
      if (!signal.aborted) this.#succeed(request, translations);
    } catch (error) {
      const { code, message } = reportOf(error);
      const problem = error instanceof Problem ? error : new Problem(code, message);
      if (!signal.aborted) this.#fail(request, problem, Date.now() - sentAt);
    }
    this.#sendNext();
  }

  #succeed(request: Request, translations: string[]): void {
    this.#drop(request);
    this.#answers++;
    this.#failuresInRow = this.#pausedUntil = 0;
    this.#stalled = undefined;
    this.#listeners?.onAnswer(request.key, translations);
    for (const asker of request.askers) asker.resolve([...translations]);
    this.#setFailure(undefined);
  }

  #fail(request: Request, problem: Problem, tookMs: number): void {
    this.#drop(request);
    this.#turnAway([request], problem);
    if (++this.#failuresInRow < FAILURES_FOR_OUTAGE && !(problem instanceof Outage)) return;
    this.#pausedUntil = Date.now() + Math.min(PAUSE.mostMs, Math.max(PAUSE.leastMs, PAUSE.factor * tookMs));
    this.#turnAway(
      [...this.#requests.values()].filter(({ sent }) => !sent),
      problem,
    );
    this.#setFailure(problem);
  }

  #markOverdue(request: Request, stalled: boolean): void {
    request.overdue = new Problem('network', this.#connection.silence(waitSeconds()));
    this.#turnAway(stalled ? this.#requests.values() : [request], request.overdue, ({ patient }) => !patient);
    if (!stalled) return;
    this.#stalled = request;
    this.#setFailure(request.overdue);
  }

  /** A request that nobody waits for is dropped, unless it is overdue: its answer will show that the model is back. */
  #turnAway(
    requests: Iterable<Request>,
    problem: Problem,
    whom: (asker: Asker) => boolean = () => true,
  ): void {
    for (const request of [...requests]) {
      for (const asker of [...request.askers].filter(whom)) {
        request.askers.delete(asker);
        asker.reject(problem);
      }
      if (request.askers.size === 0 && !request.overdue) this.#drop(request);
    }
  }

  #drop(request: Request): void {
    if (this.#requests.get(request.key) === request) this.#requests.delete(request.key);
    if (this.#stalled === request) this.#stalled = undefined;
    request.stop.abort();
  }

  #setFailure(failure: Problem | undefined): void {
    const changed = failure?.message !== this.failure?.message;
    this.failure = failure;
    if (changed) this.#listeners?.onFailureChanged();
  }
}
