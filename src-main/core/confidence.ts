/** The confidence from which a proposal is called likely. */
export const LIKELY = 0.8;
/** Below this a proposal is more often wrong than right. */
export const POSSIBLE = 0.5;
/** Below this a proposal is a mere guess, and is not put forward as an answer. */
export const GUESS = 0.1;
