/** Analogies whose symbols are whole words, solved by the character solver with a letter standing for each word. */
import { Budget } from '../analogy/budget.ts';
import { factorise, piecesOf } from '../analogy/factors.ts';
import { solveToDegreeThree } from '../analogy/low-degree.ts';
import type { Factorisation, Four } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { tokenise } from '../text/tokens.ts';
import { Vocabulary } from '../text/vocabulary.ts';

/** The start of a run of 20,000 letters, far more than four segments have words. */
const FIRST_LETTER = 0x4e00;
const FACTORISING_STEPS = 100_000;
const HIGHEST_DEGREE = 3;

export interface WordSolution {
  text: string;
  /** Places where two words meet that meet in neither y nor z. */
  newJoints: number;
}

/** Each word with the space before it, so that joining them gives the text back. */
export function spacedWords(text: string): string[] {
  return tokenise(text).map(({ end }, at, tokens) => text.slice(tokens[at - 1]?.end ?? 0, end));
}

/** The same word has the same letter, wherever it stands and whatever its case. */
function spell(texts: readonly string[][]): string[] {
  const vocabulary = new Vocabulary();
  return texts.map((words) =>
    String.fromCharCode(...words.map((word) => FIRST_LETTER + vocabulary.add(fold(word)))),
  );
}

/** Solves x : y :: z : ? up to degree 3. */
export function solveOnWords(x: string, y: string, z: string, budget: Budget): WordSolution[] {
  const texts = [x, y, z].map(spacedWords);
  const spelled = spell(texts);
  const [inY, inZ] = [`^${spelled[1]}$`, `^${spelled[2]}$`];
  return solveToDegreeThree(spelled[0], spelled[1], spelled[2], budget).flatMap(({ text: letters }) => {
    const padded = `^${letters}$`;
    let [text, newJoints] = ['', 0];
    for (let at = 0; at <= letters.length; at++) {
      // A word is written, and spaced, as it is after the same word in y or z.
      const joint = padded.slice(at, at + 2);
      const known = [inY.indexOf(joint), inZ.indexOf(joint)];
      if (Math.max(...known) < 0) newJoints++;
      if (at === letters.length) break;
      const places =
        Math.max(...known) < 0 ? spelled.slice(1).map((each) => each.indexOf(letters[at])) : known;
      const word = places[0] >= 0 ? texts[1][places[0]] : texts[2][places[1]];
      text += at > 0 && Math.max(...known) < 0 ? joinedTo(text, word) : word;
    }
    return letters === '' ? [] : [{ text: text.trim(), newJoints }];
  });
}

/** Two words must not run into one where the second came from the start of a segment or after an apostrophe. */
function joinedTo(text: string, word: string): string {
  return tokenise(text.slice(-1) + word).length === 1 ? ` ${word}` : word;
}

export function factorsOnWords(four: Four<string>): Factorisation | undefined {
  const texts = four.map(spacedWords);
  const cuts = factorise(spell(texts) as Four<string>, HIGHEST_DEGREE, new Budget(FACTORISING_STEPS));
  if (!cuts) return undefined;
  const inCharacters = (end: Four<number>): Four<number> =>
    end.map((words, place) => texts[place].slice(0, words).join('').length) as Four<number>;
  return piecesOf(four, { ...cuts, ends: cuts.ends.map(inCharacters) });
}
