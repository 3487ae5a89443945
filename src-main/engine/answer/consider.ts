/** The two stages that a look-up and the held-out terms of training go through alike, before anything is decided. */
import { Query } from '../statistical/query.ts';
import { describe, type Description } from './describe/describe.ts';
import { gather, type Gathered } from './gather/gather.ts';
import type { Question, Sources } from './gather/sources.ts';
import { queryFor } from './knowledge.ts';

/** One term as far as it has been gathered and described. */
export interface Considered extends Description {
  query: Query;
  question: Question;
  gathered: Gathered;
  sources: Sources;
}

export function consider(question: Question, sources: Sources): Considered {
  const knowledge = question.only ? undefined : sources.trained?.knowledge;
  const query = knowledge
    ? queryFor(question.term, knowledge, sources.languages)
    : new Query(question.term, undefined);
  const gathered = gather(query, question, sources);
  question.checkpoint?.();
  return { query, question, gathered, sources, ...describe(query, question, gathered, sources) };
}
