import { type Direction, directionOf, keyOf } from '../../core/languages.ts';
import type { Forbidden } from '../../engine/answer/gather/house-wording.ts';
import type { Indexes } from '../../engine/answer/gather/sources.ts';
import type { Library } from '../../engine/answer/library.ts';
import { type Model, withLibrary } from '../../engine/answer/model.ts';
import { Translator } from '../../engine/answer/translator.ts';
import { factsOf } from '../../engine/languages/index.ts';
import { Morphology } from '../../engine/matching/morphology/morphology.ts';
import type { ReferenceIndex } from '../../engine/matching/reference-index.ts';
import { Variants } from '../../engine/matching/variants.ts';
import { SegmentTranslator } from '../../engine/memory/segment-translator.ts';
import type { Pair, Segment } from '../../engine/proposal.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import { segmentsWith } from '../../termbase/memory/attest.ts';
import type { MemoryStore } from '../../termbase/memory/memories.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { changesSince, currentRevision, dataVersionOf } from '../../termbase/revisions.ts';
import { readStats } from '../../termbase/stats.ts';
import { hasDeprecated, readForbidden, readTerms } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { type OpenReference, referencesOf } from '../library/consulted.ts';
import { marksOfMemories, memoriesOf } from '../memory/consulted.ts';
import {
  type CachedModel,
  libraryModelFile,
  modelFile,
  modelVersion,
  readAhead,
  readLibraryModel,
  readModel,
} from '../training/model-cache.ts';
import { modelDirection } from '../training/model-direction.ts';
import { indexReferences, markOf } from '../training/references.ts';
import { countLearned, type Standing, standingOf } from '../training/stamp.ts';

export interface ModelStatus {
  standing: Standing;
  /** How long the model took to train; 0 without one. */
  trainingMs: number;
  /** The key of the direction that the model is stored for. */
  model: string;
}

/**
 * One direction of a term base, held in memory with its model. It follows every change, whoever made it. The
 * engine's parts are built on first use, so asking after the model is cheap.
 */
export class LiveDirection implements Direction {
  readonly db: ReadHandle;
  readonly from: string;
  readonly to: string;
  readonly #ctx: Pick<ReaderContext, 'db' | 'termBase'>;
  #modelDirection: Direction;
  #dataVersion?: number;
  #revision: number;
  #pairs: Pair[];
  #memories: string[] = [];
  #references: OpenReference[] = [];
  #mark = '';
  #referenceIndex?: ReferenceIndex;
  #library?: Library;
  #forbidden?: Forbidden;
  #hasDeprecated = false;
  #modelVersion = '';
  /** `learned` counts the present pairs that the model was trained on. */
  #stored?: { model: CachedModel; learned: number };
  #translator?: Translator;
  #modelInUse?: Model;
  #sample?: Segment[];
  #memoryReferences?: OpenReference[];
  #segments?: SegmentTranslator;
  #morphology?: Morphology;
  #variants?: Variants;
  #languages?: string[];

  constructor({ db, termBase }: ReaderContext, { from, to }: Direction) {
    this.#modelDirection = { from, to };
    this.#ctx = { db, termBase };
    this.db = db;
    this.from = from;
    this.to = to;
    this.#revision = currentRevision(db);
    this.#pairs = readPairs(db, from, to);
  }

  get pairs(): readonly Pair[] {
    return this.#pairs;
  }

  get status(): ModelStatus {
    const now = {
      pairs: this.#pairs.length,
      learned: this.#stored?.learned ?? 0,
      memories: this.#memories,
      references: this.#mark,
    };
    return {
      standing: standingOf(this.#stored?.model.stamp, now),
      trainingMs: this.#stored?.model.stamp.ms ?? 0,
      model: keyOf(this.#modelDirection),
    };
  }

  /** Undefined while there is none that may be used. */
  get model(): Model | undefined {
    const { standing } = this.status;
    return standing === 'missing' || standing === 'empty' ? undefined : this.#stored?.model;
  }

  get translator(): Translator {
    const { model } = this;
    if (!this.#translator || (this.#modelInUse && !model))
      this.#translator = new Translator(this.#pairs, {
        direction: directionOf(this),
        model,
        referenceIndex: this.referenceIndex,
      });
    else if (model && model !== this.#modelInUse) this.#translator.useModel(model);
    this.#modelInUse = model;
    return this.#translator;
  }

  /** Undefined without references. */
  get referenceIndex(): ReferenceIndex | undefined {
    return (this.#referenceIndex ??= indexReferences(this.#references, this));
  }

  get variants(): Variants {
    return (this.#variants ??= new Variants(this.#pairs));
  }

  /** Of the whole term base, those with the most terms first. */
  get languages(): string[] {
    return (this.#languages ??= Object.keys(readStats(this.db).languages));
  }

  get forbidden(): Forbidden {
    if (!this.#forbidden) {
      this.#hasDeprecated = hasDeprecated(this.db, this.to);
      this.#forbidden = this.#hasDeprecated ? readForbidden(this.db, this.from, this.to) : new Map();
    }
    return this.#forbidden;
  }

  get morphology(): Morphology {
    const { db, from } = this;
    return (this.#morphology ??= new Morphology(this.#pairs, {
      texts: this.#learnedSegments().map((segment) => segment.source),
      table: readInflections(db, from),
      language: factsOf(from),
      alternations: ['current', 'behind'].includes(this.status.standing)
        ? this.model?.alternations
        : undefined,
    }));
  }

  /** Empty where none serves the direction. */
  get memories(): MemoryStore[] {
    return this.#memories.length === 0 ? [] : memoriesOf(this.#ctx, this);
  }

  /** Undefined without a translation memory. */
  get segments(): SegmentTranslator | undefined {
    if (this.#memories.length === 0) return undefined;
    return (this.#segments ??= new SegmentTranslator(this.#learnedSegments()));
  }

  get indexes(): Indexes {
    const { morphology, variants, segments, referenceIndex } = this;
    const concordance = segments && ((term: string) => segmentsWith(this.memories, this, term));
    return { morphology, variants, segments, referenceIndex, concordance };
  }

  /** Builds the parts that a look-up needs. Analogy alone needs only the translator. */
  build(only?: 'analogy'): void {
    void this.translator;
    if (!only) void [this.indexes, this.referenceIndex?.variants];
  }

  isBuilt(only?: 'analogy'): boolean {
    const rest = only || (this.#morphology && (this.#segments || this.#memories.length === 0));
    return Boolean(this.#translator && this.#modelInUse === this.model && rest);
  }

  /** Builds the parts that need no model while its file is being read, and then takes the model in. */
  async load({ letGo, takeHold }: ReaderContext): Promise<void> {
    const file = modelFile(this.#ctx.termBase, (this.#modelDirection = modelDirection(this.db, this)));
    const version = modelVersion(file);
    if (version === '') return;
    const reading = readAhead(file);
    this.#followReferences();
    letGo();
    void [this.translator, this.variants];
    takeHold();
    this.#followModel({ version, bytes: await reading });
  }

  /** Costs microseconds where nothing was written. Call it in the transaction that goes on to use the direction. */
  catchUp(): void {
    const dataVersion = dataVersionOf(this.db);
    if (dataVersion !== this.#dataVersion) this.#modelDirection = modelDirection(this.db, this);
    this.#followReferences();
    this.#followModel();
    const memoryReferences = referencesOf(this.#ctx, this, 'memories');
    if (dataVersion !== this.#dataVersion || memoryReferences !== this.#memoryReferences)
      this.#followMemories();
    this.#memoryReferences = memoryReferences;
    if (dataVersion === this.#dataVersion) return;
    const { revision, concepts, tables } = changesSince(this.db, this.#revision);
    if (concepts === 'all') this.#readAll();
    else if (concepts.length > 0) this.#replace(concepts);
    if (concepts === 'all' || this.#mayForbid(concepts)) this.#forbidden = undefined;
    if (this.#languages?.length !== storedLanguages(this.db).length) this.#languages = undefined;
    if (tables.includes('inflections')) this.#morphology = undefined;
    this.#revision = revision;
    this.#dataVersion = dataVersion;
  }

  #learnedSegments(): Segment[] {
    return (this.#sample ??= readSegments(this.memories, this));
  }

  #readAll(): void {
    this.#translator = this.#morphology = this.#variants = undefined;
    this.#pairs = readPairs(this.db, this.from, this.to);
    if (this.#stored) this.#stored.learned = countLearned(this.#stored.model.stamp, this.#pairs);
  }

  #replace(concepts: readonly number[]): void {
    const changed = new Set(concepts);
    const before = this.#pairs.filter((pair) => changed.has(pair.concept));
    const after = readPairs(this.db, this.from, this.to, concepts);
    this.#pairs = this.#pairs.filter((pair) => !changed.has(pair.concept)).concat(after);
    for (const learner of [this.#translator, this.#morphology, this.#variants]) {
      for (const concept of new Set(before.map((pair) => pair.concept))) learner?.removeConcept(concept);
      for (const pair of after) learner?.add(pair);
    }
    const stored = this.#stored;
    if (stored)
      stored.learned += countLearned(stored.model.stamp, after) - countLearned(stored.model.stamp, before);
  }

  /** Reading the deprecated terms again goes through the whole term base, which most changes can be spared. */
  #mayForbid(concepts: readonly number[]): boolean {
    if (concepts.length === 0 || !this.#forbidden) return false;
    return this.#hasDeprecated || readTerms(this.db, this.to, concepts).some(({ deprecated }) => deprecated);
  }

  #followReferences(): void {
    const references = referencesOf(this.#ctx, this);
    if (references === this.#references) return;
    const mark = markOf(references);
    if (mark !== this.#mark) {
      this.#referenceIndex = this.#library = this.#translator = this.#stored = undefined;
      this.#modelVersion = '';
    }
    [this.#references, this.#mark] = [references, mark];
  }

  #followMemories(): void {
    const memories = marksOfMemories(this.#ctx, this);
    if (memories.join() !== this.#memories.join())
      this.#sample = this.#segments = this.#morphology = undefined;
    this.#memories = memories;
  }

  #followModel(ahead?: { version: string; bytes: Uint8Array | undefined }): void {
    const file = modelFile(this.#ctx.termBase, this.#modelDirection);
    const version = modelVersion(file);
    if (version === this.#modelVersion) return;
    this.#modelVersion = version;
    // Let go of first, so that two models are not held at once.
    this.#stored = undefined;
    const cached = readModel(file, ahead?.version === version ? ahead.bytes : undefined);
    if (cached?.stamp.references !== this.#mark) return;
    if (this.#mark && !this.#library) {
      const libraryModel = readLibraryModel(
        libraryModelFile(this.#ctx.termBase, this.#modelDirection, this.#mark),
      );
      if (!libraryModel) return;
      this.#library = { ...libraryModel, referenceIndex: this.referenceIndex! };
    }
    this.#stored = {
      model: withLibrary(cached, this.#library),
      learned: countLearned(cached.stamp, this.#pairs),
    };
  }
}
