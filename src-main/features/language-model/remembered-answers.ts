/** A model's answers, one line of JSON each. A question is kept only as a hash, so no sentence of a document is stored. */
import { appendFileSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../../formats/write/atomic-file.ts';

/** Some two megabytes, which the main thread reads within a frame or two. */
const MAX_ANSWERS = 20_000;

const line = z.tuple([z.string(), z.array(z.string())]);

function parsed(text: string): [string, string[]][] {
  try {
    return [line.parse(JSON.parse(text))];
  } catch {
    // A line that a crash cut short costs that answer.
    return [];
  }
}

/** They only save time and money, so a file that cannot be read or written is no failure. */
export class RememberedAnswers {
  readonly #folder: string;
  readonly #file: string;
  readonly #most: number;
  #answers = new Map<string, string[]>();
  /** The file as it was last seen. Another process may add to it, or erase it. */
  #size = 0;

  constructor(folder: string, most = MAX_ANSWERS) {
    this.#folder = folder;
    this.#file = join(folder, 'language-model-answers.jsonl');
    this.#most = most;
  }

  get(key: string): string[] | undefined {
    this.#catchUp();
    return this.#answers.get(key)?.slice();
  }

  add(key: string, translations: string[]): void {
    this.#catchUp();
    this.#answers.set(key, translations);
    const full = this.#answers.size > this.#most;
    if (full) this.#answers = new Map([...this.#answers].slice(-Math.ceil(this.#most * 0.75)));
    const lines = (full ? [...this.#answers] : [[key, translations]]).map(
      (each) => `\n${JSON.stringify(each)}`,
    );
    try {
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      if (full) writeAtomically(this.#file, 'The remembered answers', lines);
      else appendFileSync(this.#file, lines[0]);
      this.#size = statSync(this.#file).size;
    } catch {
      // It is remembered for this run.
    }
  }

  #catchUp(): void {
    try {
      const size = statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0;
      if (size === this.#size) return;
      const lines = size > 0 ? readFileSync(this.#file, 'utf8').split('\n') : [];
      this.#answers = new Map(lines.filter(Boolean).flatMap(parsed));
      this.#size = size;
    } catch {
      // Those that were read before still serve.
    }
  }
}
