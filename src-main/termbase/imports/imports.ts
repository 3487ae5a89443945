/** The glossaries that were imported, by name. None names its folder, as a term base travels. */
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { ImportedFile } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import type { Layout } from '../../formats/table/layout.ts';
import { prepared, type ReadHandle } from '../handle.ts';

export interface Import {
  id: number;
  firstEdition: number;
  /** What the user knows it by: its file's name, with a number where several have that name. */
  name: string;
  /** Those of its editions' files, the newest first. */
  names: string[];
  place: string | null;
  digest: string | null;
  layout?: Layout;
}

/** SQL over `import_rows`: the concept that stands for the row now. */
export const CONCEPT_OF_ROW = 'coalesce((SELECT kept FROM merged_concepts WHERE id = concept), concept)';

/** Tells two files of one name apart, without saying where they lie. */
export function placeOf(path: string): string {
  return createHash('sha256').update(resolve(path)).digest('hex').slice(0, 16);
}

/** Those that still have an entry, in the order in which they first came. */
export function readImports(db: ReadHandle): Import[] {
  const all = prepared<Omit<Import, 'name' | 'names' | 'layout'> & { names: string; layout: string | null }>(
    db,
    `SELECT id, first_edition AS firstEdition, names, place, digest, layout FROM imports WHERE EXISTS (
       SELECT 1 FROM import_rows WHERE import = imports.id AND ${CONCEPT_OF_ROW} IN (SELECT id FROM concepts)
     ) ORDER BY first_edition`,
  )
    .all()
    .map(({ names, layout, ...rest }) => ({
      ...rest,
      names: JSON.parse(names) as string[],
      layout: layout === null ? undefined : (JSON.parse(layout) as Layout),
    }));
  return all.map((each) => {
    const namesakes = all.filter(({ names }) => names[0] === each.names[0]);
    return {
      ...each,
      name: each.names[0] + (namesakes.length > 1 ? ` (${namesakes.indexOf(each) + 1})` : ''),
    };
  });
}

export function importedFiles(db: ReadHandle): ImportedFile[] {
  const firstTerms = prepared<string>(
    db,
    `SELECT (SELECT text FROM terms WHERE terms.concept = import_rows.concept ORDER BY id) AS text FROM import_rows
     WHERE import = ? AND text IS NOT NULL ORDER BY id LIMIT 3`,
  ).pluck();
  return readImports(db).map(({ id, name, names, layout }) => ({
    name,
    headings: layout?.columns.map(
      (column, index) => layout.headings.findLast((row) => row[index])?.[index] ?? column.name,
    ),
    ...(name !== names[0] && { firstTerms: firstTerms.all(id) }),
  }));
}

/** By its name, by that of an earlier edition, or by the path that it was imported from. In doubt, it asks. */
export function requireImport(db: ReadHandle, name: string): Import {
  const all = readImports(db);
  const file = name.replace(/^.*[\\/]/, '');
  const named = all.filter(({ names }) => names.includes(file));
  const choices = [
    all.filter((each) => each.name === name),
    file === name ? [] : named.filter(({ place }) => place === placeOf(name)),
    named,
  ].find(({ length }) => length > 0);
  if (choices?.length === 1) return choices[0];
  if (choices) {
    const described = importedFiles(db)
      .filter((each) => choices.some((choice) => choice.name === each.name))
      .map(
        ({ name, firstTerms }) =>
          `"${name}"${firstTerms ? `, which begins with ${firstTerms.join(', ')}` : ''}`,
      );
    throw new Problem(
      'ambiguous',
      `Several imported files are called ${file}. Choose one: ${described.join('; ')}.`,
    );
  }
  const held =
    all.length > 0
      ? `Choose one of: ${all.map((each) => each.name).join(', ')}`
      : 'Nothing has been imported into it';
  throw new Problem('bad-input', `No entry of this term base came from ${name}. ${held}.`);
}

export function layoutOf({ name, layout }: Import): Layout {
  if (layout) return layout;
  throw new Problem(
    'bad-input',
    `The columns of ${name} are not known. If it is a table, import it again: that adds nothing twice.`,
  );
}
