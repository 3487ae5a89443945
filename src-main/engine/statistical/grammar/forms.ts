/** Which form of a word its neighbours and its source call for. It is asked some hundred times for each term. */
import { oneFor } from '../../../core/memoise.ts';
import { softmax } from '../../text/choice-model.ts';
import { mix } from '../../text/hash.ts';
import {
  addExample,
  fitFactorisation,
  newVector,
  noExamples,
  product,
  type FactorisationExamples,
  type FactorisationModel,
  type Vector,
  vectorOf,
} from '../../text/factorisation-model.ts';
import { type Traits, traitsAt } from '../tables/traits.ts';
import { EDGE, MOST_RIVALS, type Shape, type Slot } from './shapes.ts';

/** What a word's form is weighed against: the same for the word and for its rivals. */
const FEATURES = new Int32Array(16);
const NEIGHBOURS = [EDGE.shape, EDGE.shape, EDGE.shape, EDGE.shape];
const ROLES = [1, 2, 3, 5];

const SHAPE_WIDTH = 7;
const CONTEXT = newVector();
const SHARES = new Float64Array(MOST_RIVALS + 1);

/** Role 0 is that of the word whose form is in question. */
function featuresOf({ unit, endings, wordClass }: Shape, role: number): Int32Array {
  const features = new Int32Array(SHAPE_WIDTH);
  for (let place = 0; place < SHAPE_WIDTH; place++) {
    const feature = mix(place === 0 ? unit : place <= endings.length ? endings[place - 1] : wordClass, place);
    features[place] = role === 0 ? feature : mix(feature, role);
  }
  return features;
}

/** Fills FEATURES, NEIGHBOURS and ROLES. */
function readContext(slots: readonly Slot[], at: number, source: readonly Traits[]): void {
  const { gap, anchor } = slots[at];
  const before = at > 0 ? slots[at - 1] : EDGE;
  const after = at + 1 < slots.length ? slots[at + 1] : EDGE;
  const own = traitsAt(source, anchor);
  // The words that no small word parts from this one. Its head is at one end of them, in most languages.
  let first = at;
  let last = at;
  while (first > 0 && slots[first].gap === 0) first--;
  while (last + 1 < slots.length && slots[last + 1].gap === 0) last++;
  const opening = first === at ? EDGE : slots[first];
  const closing = last === at ? EDGE : slots[last];
  // Past a small word, a modifier may still go with the head of the whole term.
  const head = first > 0 && first < at ? slots[0] : EDGE;
  const place = (first === at ? 1 : 0) + (last === at ? 2 : 0) + (first === 0 ? 4 : 0);

  NEIGHBOURS[0] = opening.shape;
  NEIGHBOURS[1] = closing.shape;
  NEIGHBOURS[2] = before.shape;
  NEIGHBOURS[3] = after.shape;
  ROLES[2] = gap === 0 ? 3 : 4;
  ROLES[3] = after.gap === 0 ? 5 : 6;
  const values = [
    place,
    gap,
    after.gap,
    slots[first].gap,
    mix(gap, before.shape.unit),
    head.shape.unit,
    head.shape.endings[1],
    own.word,
    own.longEnding,
    mix(own.shortEnding, place),
    mix(own.shortEnding, place & 1),
    traitsAt(source, anchor - 1).kind,
    traitsAt(source, anchor < 0 ? -1 : anchor + 1).kind,
    traitsAt(source, opening.anchor).shortEnding,
    traitsAt(source, closing.anchor).shortEnding,
    mix(source[source.length - 1].shortEnding, place),
  ];
  for (let slot = 0; slot < FEATURES.length; slot++) FEATURES[slot] = mix(values[slot], slot);
}

/** All models share the edge's shape, so its vectors are kept apart. */
const edgeVectorsOf = oneFor((_: FactorisationModel): Vector[] => []);

/** The shares of a word's form and of its rivals, in that order. The next call overwrites them. */
export function weighForms(
  form: FactorisationModel,
  slots: readonly Slot[],
  at: number,
  source: readonly Traits[],
): Float64Array {
  const { shape } = slots[at];
  const edgeVectors = edgeVectorsOf(form);
  readContext(slots, at, source);
  vectorOf(form.contexts, FEATURES, CONTEXT);
  for (let place = 0; place < NEIGHBOURS.length; place++) {
    const neighbour = NEIGHBOURS[place];
    const known = neighbour === EDGE.shape ? edgeVectors : (neighbour.asNeighbour ??= []);
    const vector = (known[ROLES[place]] ??= vectorOf(form.contexts, featuresOf(neighbour, ROLES[place])));
    for (let part = 0; part < CONTEXT.length; part++) CONTEXT[part] += vector[part];
  }
  for (let place = 0; place <= shape.rivals.length; place++) {
    const rival = place === 0 ? shape : shape.rivals[place - 1];
    SHARES[place] = product(CONTEXT, (rival.vector ??= vectorOf(form.rivals, featuresOf(rival, 0))));
  }
  return softmax(SHARES, shape.rivals.length + 1);
}

export function formExamples(
  sentences: readonly Slot[][],
  sources: readonly Traits[][],
): FactorisationExamples {
  const examples = noExamples(NEIGHBOURS.length * SHAPE_WIDTH + FEATURES.length, SHAPE_WIDTH);
  const byRole = oneFor((_: Shape): Int32Array[] => []);
  const inRole = (shape: Shape, role: number): Int32Array =>
    (byRole(shape)[role] ??= featuresOf(shape, role));
  const withRivals = oneFor((shape: Shape) => [shape, ...shape.rivals].map((each) => featuresOf(each, 0)));
  sentences.forEach((slots, sentence) =>
    slots.forEach(({ shape }, at) => {
      if (shape.rivals.length === 0) return;
      readContext(slots, at, sources[sentence]);
      addExample(examples, [
        ...NEIGHBOURS.map((each, place) => inRole(each, ROLES[place])),
        FEATURES,
        ...withRivals(shape),
      ]);
    }),
  );
  return examples;
}

export function fitForms(examples: FactorisationExamples): FactorisationModel {
  return fitFactorisation(examples, { epochs: 6, rate: 0.02, bits: 16 });
}
