/** The parts of the engine that can be switched off, so that the benchmark can show what each one earns. */
import { K } from './knobs.ts';

export interface Components {
  analogy: boolean;
  recursion: boolean;
  subTerms: boolean;
  packing: boolean;
  compounds: boolean;
  morphs: boolean;
  spelling: boolean;
  wordForms: boolean;
  grammar: boolean;

  /** Fitting the weights on the term base itself, as against keeping the starting weights. */
  fitting: boolean;
  trees: boolean;
}

/** One configuration for every language. */
export const SHIPPED: Components = {
  analogy: !!K('analogy', 1),
  recursion: !!K('recursion', 0),
  subTerms: !!K('subTerms', 0),
  packing: !!K('packing', 0),
  compounds: !!K('compounds', 1),
  morphs: !!K('morphs', 1),
  spelling: !!K('spelling', 1),
  wordForms: !!K('wordForms', 1),
  grammar: !!K('grammar', 1),

  fitting: !!K('fitting', 1),
  trees: !!K('trees', 1),
};
