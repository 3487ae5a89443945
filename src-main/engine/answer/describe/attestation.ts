/** What the segments that hold the term say of each candidate. */
import { lettersOf } from '../../spotting/spans.ts';
import type { Query } from '../../statistical/query.ts';
import { fold } from '../../text/fold.ts';
import { spellingSimilarity } from '../../text/similarity.ts';
import type { Candidate } from '../gather/pool.ts';
import type { Sources } from '../gather/sources.ts';
import { type Spotted, spotterFor, type Spotting } from '../gather/spotted.ts';
import { hasOwnWording } from '../knowledge.ts';

export interface Attested {
  /** Where it was spotted itself. `stretch` is the logarithm of how much longer it is than its segment leads one to expect. */
  spot?: Pick<Spotted, 'share' | 'surest' | 'support' | 'doubt'> & { stretch: number };
  /** The share of the votes that went to other forms of it. */
  otherForms: number;
  /** Its likeness to what was spotted, each counted by its share. */
  likeness: number;
}

export interface Attestation {
  segments: number;
  termWords: number;
  hasOwnWording: boolean;
  /** By place in the pool. */
  of: Attested[];
}

export function attestationOf(
  { segments, spotted }: Spotting,
  pool: readonly Candidate[],
  { term, words }: Query,
  { trained, languages }: Sources,
): Attestation {
  const { keyOf } = spotterFor(trained!.knowledge, languages.direction?.to)!;
  const [termWords, example] = [words.length || 1, spotted.at(0)?.evidence[0]];
  const lengthRatio = example ? example.target.length / example.source.length : 1;
  const spots = spotted.map(({ text, share, surest, support, doubt }) => ({
    text: fold(text),
    key: keyOf(fold(text)),
    letters: lettersOf(fold(text)),
    spot: {
      share,
      surest,
      support,
      doubt,
      stretch: Math.log((text.length + 2) / (term.length * lengthRatio + 2)),
    },
  }));
  const of = pool.map(({ text }): Attested => {
    const [key, letters, others] = [keyOf(text), lettersOf(text), spots.filter((each) => each.text !== text)];
    return {
      spot: spots.find((each) => each.text === text)?.spot,
      otherForms: others.reduce((sum, each) => sum + (each.key === key ? each.spot.share : 0), 0),
      likeness: others.reduce(
        (sum, each) => sum + each.spot.share * spellingSimilarity(letters, each.letters) ** 2,
        0,
      ),
    };
  });
  return { segments, termWords, hasOwnWording: hasOwnWording(trained!.knowledge), of };
}
