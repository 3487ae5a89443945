/** Keeps the rows of a file while it is imported, and then settles which import they are. */
import { createHash } from 'node:crypto';
import type { Cells, Layout } from '../../formats/table/layout.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { type Import, placeOf, readImports } from './imports.ts';
import { conceptsFrom, type StoredRow, storedRows } from './rows.ts';

export interface ImportedSource {
  name: string;
  path?: string;
}

const INSERT = 'INSERT INTO import_rows (import, concept, entry, retired, cells) VALUES (?, ?, ?, ?, ?)';

export class Recorder {
  readonly #db: WriteHandle;
  readonly #id: number;
  readonly #name: string;
  readonly #place: string | null;
  readonly #digest = createHash('sha256');
  #entries = 0;

  constructor({ db }: Change, { name, path }: ImportedSource) {
    this.#db = db;
    this.#name = name;
    this.#place = path === undefined ? null : placeOf(path);
    this.#id =
      (prepared<number>(db, "SELECT seq FROM sqlite_sequence WHERE name = 'imports'").pluck().get() ?? 0) + 1;
  }

  add({ concept, entry, retired }: StoredRow, cells?: readonly Cells[]): void {
    this.#entries++;
    this.#insert(concept, entry, retired, cells);
  }

  /** Rows that gave no entry. */
  addLoose(cells: readonly Cells[] | undefined): void {
    if (cells?.length) this.#insert(null, null, null, cells);
  }

  #insert(
    concept: number | null,
    entry: string | null,
    retired: string | null,
    rows?: readonly Cells[],
  ): void {
    const cells = rows ? JSON.stringify(rows) : null;
    this.#digest.update(`${concept} ${entry} ${cells}\n`);
    prepared(this.#db, INSERT).run(this.#id, concept, entry, retired, cells);
  }

  /**
   * Two files of one name are two imports, unless the second has all the entries of the first, or lies in its place and
   * has most of them. It then takes over the rows that it lacks, since their entries are still in the term base.
   */
  finish(layout?: Layout): void {
    const namesakes = readImports(this.#db).filter(({ names }) => names[0] === this.#name);
    const own = namesakes.length > 0 ? conceptsFrom(this.#db, this.#id) : new Set();
    for (const earlier of namesakes.toReversed()) {
      const rows = storedRows(this.#db, earlier.id);
      const lacking = rows.filter(({ concept }) => !own.has(concept));
      const isMuchTheSame =
        this.#place !== null && earlier.place === this.#place && 2 * lacking.length < rows.length;
      if (lacking.length > 0 && !isMuchTheSame) continue;
      // Two clients' files may have the same terms, and other notes.
      if (!isMuchTheSame && !this.#repeats(rows)) continue;
      for (const row of lacking) this.add(row);
      for (const { concept, retired } of rows.filter((row) => row.retired !== null))
        prepared(this.#db, 'UPDATE import_rows SET retired = ? WHERE concept = ? AND +import = ?').run(
          retired,
          concept,
          this.#id,
        );
      return this.replace(earlier, layout);
    }
    this.replace(undefined, layout);
  }

  #repeats(rows: readonly StoredRow[]): boolean {
    const own = new Set(storedRows(this.#db, this.#id).map(({ entry }) => entry));
    return rows.every(({ entry }) => entry === null || own.has(entry));
  }

  /** Leaves no trace where the file is just what `earlier` was, or has no entry. */
  replace(earlier: Import | undefined, layout?: Layout): void {
    const [db, id, columns] = [this.#db, this.#id, layout ? JSON.stringify(layout) : null];
    const digest = this.#digest.update(`${columns}`).digest('hex');
    if (this.#entries === 0 || (digest === earlier?.digest && earlier.names[0] === this.#name))
      return void prepared(db, 'DELETE FROM import_rows WHERE import = ?').run(id);
    if (earlier) prepared(db, 'DELETE FROM imports WHERE id = ?').run(earlier.id);
    const names = JSON.stringify([...new Set([this.#name, ...(earlier?.names ?? [])])]);
    prepared(db, 'INSERT INTO imports VALUES (?, ?, ?, ?, ?, ?)').run(
      id,
      earlier?.firstEdition ?? id,
      names,
      this.#place,
      digest,
      columns,
    );
  }
}
