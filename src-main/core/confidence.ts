/** The confidence from which a proposal is called likely. */
export const LIKELY = 0.8;
