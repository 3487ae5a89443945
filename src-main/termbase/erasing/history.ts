/** Leaves a term base as it stands, with nothing of what it once held. */
import { rememberOwnContexts } from '../exchange/own-work.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { searchMemory } from '../memory/concordance.ts';
import { dropLostSegments } from '../memory/memories.ts';
import { readAncestries, writeAncestries } from '../merging/ancestry.ts';
import { minedProposal } from '../queue/mined.ts';
import { trimImportRows } from './import-rows.ts';
import { dropLostEvidence, dropProposals } from './quotations.ts';
import { erase } from './rewrite.ts';

/** Evidence that came with an import may quote what this term base never held. */
const ACCEPTED_HERE = `concept IN (SELECT concept FROM decisions WHERE decision = 'accepted')
  OR key IN (SELECT target_key FROM decisions WHERE decision = 'accepted')`;

const DELETED_TERMS = `SELECT term.value ->> 'key' FROM images, json_each(image, '$.terms') term
  WHERE table_name = 'concepts' EXCEPT SELECT key FROM terms`;

export function countSteps(db: ReadHandle): number {
  return prepared<number>(db, 'SELECT count(*) FROM changes').pluck().get() ?? 0;
}

/** A decision outlives its entry. An acceptance loses the words that are gone, and still counts for the day's work. */
function dropLostDecisions(db: WriteHandle): void {
  db.exec(`DELETE FROM decisions WHERE decision = 'rejected' AND source_key IN (${DELETED_TERMS})`);
  for (const side of ['source', 'target']) {
    db.exec(`UPDATE decisions SET ${side} = '', ${side}_key = ''
      WHERE decision = 'accepted' AND ${side}_key NOT IN (SELECT key FROM terms)`);
  }
}

/** The gaps of deleted entries, and the pairs that were mined from removed memories. */
function dropLostQueued(db: WriteHandle): void {
  db.exec('DELETE FROM queue WHERE concept != 0 AND concept NOT IN (SELECT id FROM concepts)');
  const mined = prepared<{ id: number; from: string; to: string; term: string; target: string | null }>(
    db,
    `SELECT id, source_language AS "from", target_language AS "to", term, mined AS target FROM queue
     WHERE origin = 'memory'`,
  );
  for (const { id, from, to, term, target } of mined.all()) {
    const occurs = (query: string, side: 'source' | 'target'): boolean =>
      searchMemory([{ db }], { from, to, query, side, offset: 0, limit: 1 }).total > 0;
    const found = target === null ? undefined : minedProposal(target);
    const quoted = found?.evidence.filter((each) => each.kind === 'memory') ?? [];
    const pairs = quoted.length > 0 ? quoted : [{ source: term, target: found?.text }];
    if (
      !pairs.every((pair) => occurs(pair.source, 'source') && (!pair.target || occurs(pair.target, 'target')))
    )
      prepared(db, 'DELETE FROM queue WHERE id = ?').run(id);
  }
  db.exec('DELETE FROM queue_state WHERE item NOT IN (SELECT id FROM queue)');
}

export function eraseHistory(db: WriteHandle): void {
  erase(db, () => {
    writeAncestries(db, readAncestries(db).values());
    trimImportRows(db);
    rememberOwnContexts(db);
    // The segments of removed memories must be gone before anything is looked up in them.
    db.exec("DELETE FROM images WHERE table_name = 'memory'");
    dropLostSegments(db);
    // The index only marks a deleted segment, and keeps its words until it is merged.
    db.exec("INSERT INTO segment_words (segment_words) VALUES ('optimize')");
    dropLostEvidence(db, ACCEPTED_HERE);
    dropLostDecisions(db);
    dropLostQueued(db);
    dropProposals(db);
    db.exec('DELETE FROM changes');
  });
}
