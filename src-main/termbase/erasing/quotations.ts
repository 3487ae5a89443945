/** Evidence quotes entries, sentences and references, and so keeps their words after they are gone. */
import { fold } from '../../engine/text/fold.ts';
import { FROM_MEMORY, FROM_MODEL } from '../decisions/evidence-line.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';

/** All of a line of evidence that is not quoted. A reference's name stands before the first colon. */
const BETWEEN_QUOTES =
  /^Another spelling of |^[^:→]+: (?=[^:]* → )(?<! : )| :: | : | \| | → |; | is a form of | \([a-z]+\)(?=; |$| \(from )| \(from \S+\)$/;
const QUOTES_SOMETHING = / :: | → | is a form of /;

/** Returns a test of whether a line of evidence quotes a term or sentence that the term base does not hold. */
function lossTest(db: ReadHandle): (line: string) => boolean {
  const keys = new Set(prepared<string>(db, 'SELECT key FROM terms').pluck().iterate());
  let [everyKey, sentences]: [string?, Set<string>?] = [];
  const isHeld = (quote: string): boolean =>
    keys.has(quote) || (everyKey ??= [...keys].join('\n')).includes(quote);
  return (line) => {
    if (!line.startsWith(FROM_MEMORY))
      return QUOTES_SOMETHING.test(line) && !line.split(BETWEEN_QUOTES).map(fold).every(isHeld);
    const sql = `SELECT text_a || ' → ' || text_b FROM segment UNION ALL SELECT text_b || ' → ' || text_a FROM segment`;
    sentences ??= new Set(prepared<string>(db, sql).pluck().iterate());
    return !sentences.has(line.slice(FROM_MEMORY.length).replace(/ \(from \S+\)$/, ''));
  };
}

/** `which` is a condition on `terms`. Who accepted a term, when, and from which language model stays. */
export function dropLostEvidence(db: WriteHandle, which = 'true'): void {
  const lines = prepared<{ id: number; line: string }>(
    db,
    `SELECT id, accepted_evidence AS line FROM terms WHERE accepted_evidence IS NOT NULL AND (${which})`,
  ).all();
  if (lines.length === 0) return;
  const quotesLoss = lossTest(db);
  for (const { id, line } of lines) {
    const [quoted, model] = `. ${line}`.split(`. ${FROM_MODEL}`) as [string, string?];
    if (quotesLoss(quoted.slice('. '.length)))
      prepared(db, 'UPDATE terms SET accepted_evidence = ? WHERE id = ?').run(
        model ? FROM_MODEL + model : null,
        id,
      );
  }
}

/**
 * Drops the proposals that are kept with decisions, and those of the queue, which are worked out again. With
 * `reference`, only those that cite the reference of that name. Returns whether there were any.
 */
export function dropProposals(db: ReadHandle, reference?: string): boolean {
  const cited = reference === undefined ? '' : JSON.stringify(reference);
  const statements = [
    'UPDATE decisions SET proposal = NULL WHERE instr(proposal, ?)',
    `UPDATE images SET image = json_set(image, '$.proposal', NULL)
     WHERE table_name = 'decisions' AND instr(image ->> 'proposal', ?)`,
    `UPDATE queue_state SET pending = 1, cited = '[]', confidence = NULL, best = NULL, proposals = '[]'
     WHERE instr(proposals, ?)`,
  ];
  return statements.map((sql) => prepared(db, sql).run(cited).changes).some((changes) => changes > 0);
}
