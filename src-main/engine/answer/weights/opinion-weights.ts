/**
 * What a language model's answers are worth until its trial says otherwise. They are the same for every language.
 * Written by bench/fit-opinion-weights.ts.
 */
export const OPINION_WEIGHTS: Partial<Record<string, number>> = {"own":1,"answer":4.67,"first":1.93,"second":0.21,"onlyAnswer":1.29,"manyAnswers":-0.47,"agreed":0.54,"agreedFirst":0.46,"answerOwn":-0.94,"firstOwn":-0.16,"answerRest":0.08,"answerLikeOwn":0.57,"answerLikeTerm":0.28,"answerCopies":-0.94,"answerWords":-0.05,"answerAccounted":-0.38,"guess":-0.86,"guessFirst":-0.8,"guessOnly":-0.49,"guessOwn":0.35,"guessWords":-0.75,"guessLikeOwn":-0.91,"guessAccounted":0.35,"guessBesideNewWord":1.21,"informed":0.69,"informedFirst":-0.52,"informedOwn":-0.06,"informedLikeOwn":-0.53,"informedAccounted":0.66,"ownLikeAnswer":0.23,"ownUnconfirmed":-0.37};
