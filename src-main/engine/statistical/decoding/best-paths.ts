/** The best paths to a hypothesis that write different texts, found lazily (Huang and Chiang). */
import { Heap } from './heap.ts';
import type { Arc, Hypothesis } from './search.ts';

export interface Path {
  arc: Arc | undefined;
  before: Path | undefined;
  /** The place of `before` among the paths to the arc's start. */
  rank: number;
  priority: number;
  text: number;
}

interface Frontier {
  paths: Path[];
  waiting: Heap<Path>;
  texts: Set<number>;
}

const START: Path = { arc: undefined, before: undefined, rank: 0, priority: 0, text: 1 };

export class BestPaths {
  private readonly frontiers = new Map<Hypothesis, Frontier>();

  /** The path of this rank, from 0, or undefined where there are not so many. */
  to(hypothesis: Hypothesis, rank: number): Path | undefined {
    if (hypothesis.arcs.length === 0) return rank === 0 ? START : undefined;
    const { paths, waiting, texts } = this.frontierOf(hypothesis);
    while (paths.length <= rank) {
      const path = waiting.pop();
      if (!path?.arc) return undefined;
      const { from, option, gain } = path.arc;
      // A path waits with a bound on its score, and is only worked out when its turn comes.
      if (!path.before) {
        path.before = this.to(from, path.rank);
        if (!path.before) continue;
        path.priority = path.before.priority + gain;
        path.text = (Math.imul(path.before.text, option.scale) + option.shift) | 0;
        waiting.push(path);
        continue;
      }
      waiting.push({
        arc: path.arc,
        before: undefined,
        rank: path.rank + 1,
        priority: path.priority,
        text: 0,
      });
      if (texts.has(path.text)) continue;
      texts.add(path.text);
      paths.push(path);
    }
    return paths[rank];
  }

  private frontierOf(hypothesis: Hypothesis): Frontier {
    let frontier = this.frontiers.get(hypothesis);
    if (!frontier) {
      this.frontiers.set(hypothesis, (frontier = { paths: [], waiting: new Heap(), texts: new Set() }));
      for (const arc of hypothesis.arcs)
        frontier.waiting.push({
          arc,
          before: undefined,
          rank: 0,
          priority: arc.from.score + arc.gain,
          text: 0,
        });
    }
    return frontier;
  }
}

export function arcsOf(path: Path): Arc[] {
  const arcs: Arc[] = [];
  for (let step: Path | undefined = path; step?.arc; step = step.before) arcs.push(step.arc);
  return arcs.reverse();
}
