/** The parts of the engine that can be switched off, so that the benchmark can show what each one earns. */

export interface Components {
  analogy: boolean;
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

/** One configuration for every language. Word packing earned nothing on terms, and is kept as a system of the papers. */
export const SHIPPED: Components = {
  analogy: true,
  packing: false,
  compounds: true,
  morphs: true,
  spelling: true,
  wordForms: true,
  grammar: true,
  fitting: true,
  trees: true,
};
