import type { Direction } from '../../app/contract/look-up.ts';
import { SegmentTranslator } from '../../engine/memory/segment-translator.ts';
import { decodeModel, type Model } from '../../engine/model.ts';
import { Morphology } from '../../engine/morphology/morphology.ts';
import type { Pair } from '../../engine/proposal.ts';
import { Translator } from '../../engine/translator.ts';
import { prepared, type ReadHandle } from '../../termbase/handle.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import { readModel, readModelStamp } from '../../termbase/models.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import {
  countLearned,
  memoriesOf,
  readStamp,
  type Stamp,
  type Standing,
  standingOf,
} from '../training/stamp.ts';

export interface ModelStatus {
  standing: Standing;
  /** How long the model took to train; 0 without one. */
  trainingMs: number;
}

/**
 * One direction of a term base, held in memory with its model. It follows every change, whoever made it. The
 * engine's parts are built on first use, so asking after the model is cheap.
 */
export class Lexicon implements Direction {
  readonly db: ReadHandle;
  readonly from: string;
  readonly to: string;
  #dataVersion?: number;
  #revision: number;
  #pairs: Pair[];
  #memories: number[] = [];
  #stampText?: string;
  /** `learned` counts the present pairs that the model was trained on. */
  #stored?: { model: Model; stamp: Stamp; learned: number };
  #translator?: Translator;
  #modelInUse?: Model;
  #segments?: SegmentTranslator;
  #morphology?: Morphology;

  constructor(db: ReadHandle, { from, to }: Direction) {
    this.db = db;
    this.from = from;
    this.to = to;
    this.#revision = currentRevision(db);
    this.#pairs = readPairs(db, from, to);
    this.catchUp();
  }

  get pairs(): readonly Pair[] {
    return this.#pairs;
  }

  get status(): ModelStatus {
    const now = { pairs: this.#pairs.length, learned: this.#stored?.learned ?? 0, memories: this.#memories };
    return { standing: standingOf(this.#stored?.stamp, now), trainingMs: this.#stored?.stamp.ms ?? 0 };
  }

  /** Undefined while there is none that may be used. */
  get model(): Model | undefined {
    const { standing } = this.status;
    return standing === 'missing' || standing === 'empty' ? undefined : this.#stored?.model;
  }

  get translator(): Translator {
    const { model } = this;
    if (!this.#translator || (this.#modelInUse && !model))
      this.#translator = new Translator(this.#pairs, model);
    else if (model && model !== this.#modelInUse) this.#translator.useModel(model);
    this.#modelInUse = model;
    return this.#translator;
  }

  get morphology(): Morphology {
    const { db, from, to } = this;
    return (this.#morphology ??= new Morphology(this.#pairs, {
      texts: readSegments(db, from, to).map((segment) => segment.source),
      table: readInflections(db, from),
      alternations: ['current', 'behind'].includes(this.status.standing)
        ? this.model?.alternations
        : undefined,
    }));
  }

  /** Undefined without a translation memory. */
  get segments(): SegmentTranslator | undefined {
    if (this.#memories.length === 0) return undefined;
    return (this.#segments ??= new SegmentTranslator(readSegments(this.db, this.from, this.to)));
  }

  /** Builds now what the next look-up would have to. Analogy alone needs only the translator. */
  prepare(only?: 'analogy'): void {
    void this.translator;
    if (!only) void [this.morphology, this.segments];
  }

  /** Costs microseconds where nothing was written. Call it in the transaction that goes on to use the lexicon. */
  catchUp(): void {
    const dataVersion = prepared<number>(this.db, 'PRAGMA data_version').pluck().get();
    if (dataVersion === this.#dataVersion) return;
    const { revision, concepts, tables } = changesSince(this.db, this.#revision);
    if (concepts === 'all') this.#readAll();
    else if (concepts.length > 0) this.#replace(concepts);
    if (tables.includes('inflections')) this.#morphology = undefined;
    this.#revision = revision;
    this.#followMemories();
    this.#followModel();
    this.#dataVersion = dataVersion;
  }

  #readAll(): void {
    this.#translator = this.#morphology = undefined;
    this.#pairs = readPairs(this.db, this.from, this.to);
    if (this.#stored) this.#stored.learned = countLearned(this.#stored.stamp, this.#pairs);
  }

  #replace(concepts: readonly number[]): void {
    const changed = new Set(concepts);
    const before = this.#pairs.filter((pair) => changed.has(pair.concept));
    const after = readPairs(this.db, this.from, this.to, concepts);
    this.#pairs = this.#pairs.filter((pair) => !changed.has(pair.concept)).concat(after);
    for (const learner of [this.#translator, this.#morphology]) {
      for (const concept of new Set(before.map((pair) => pair.concept))) learner?.removeConcept(concept);
      for (const pair of after) learner?.add(pair);
    }
    const stored = this.#stored;
    if (stored) stored.learned += countLearned(stored.stamp, after) - countLearned(stored.stamp, before);
  }

  #followMemories(): void {
    const memories = memoriesOf(this.db, this.from, this.to);
    if (memories.join() !== this.#memories.join()) this.#segments = this.#morphology = undefined;
    this.#memories = memories;
  }

  #followModel(): void {
    const stampText = readModelStamp(this.db, this.from, this.to);
    if (stampText === this.#stampText) return;
    const row = readModel(this.db, this.from, this.to);
    this.#stampText = stampText;
    this.#stored = undefined;
    if (!row) return;
    try {
      const stamp = readStamp(row.stamp);
      this.#stored = { model: decodeModel(row.bytes), stamp, learned: countLearned(stamp, this.#pairs) };
    } catch {
      // Damaged, or of another version: it counts as missing, and so is trained again.
    }
  }
}
