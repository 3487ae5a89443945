/**
 * Finds the lemma and features of a form by analogy with the rows of an inflection table (Stroppa and Yvon 2005,
 * task 1). Each row whose change can be undone on the form proposes a lemma, and hands on its features. A proposal
 * counts by how much the lemma looks like a lemma, and how like the lemmas that inflect in this way.
 */
import type { Inflection } from '../../../core/entry.ts';
import { buildCharacterModel, scoreCharacters } from '../../text/character-model.ts';
import type { Ngrams } from '../../text/ngrams.ts';
import { append, increment } from '../../text/tally.ts';
import { Vocabulary } from '../../text/vocabulary.ts';
import { AffixModel } from './affix-model.ts';
import { changeOf, detach } from './change.ts';

export interface Analysis {
  lemma: string;
  features: string;
  probability: number;
  /** A row that inflects in the same way. */
  like: Inflection;
}

/** One end of a change, as some rows with the same features have it. */
interface Rule {
  label: number;
  tag: number;
  lemma: string;
  detached: boolean;
  row: Inflection;
}

interface Hypothesis {
  lemma: string;
  start: Rule;
  finish: Rule;
}

/** How many letters of a lemma's start and end bear on how it inflects. */
const START_DEPTH = 4;
const FINISH_DEPTH = 7;
/** The chance of a change that no row with these features has. */
const UNSEEN_CHANGE = 1e-3;
/** The chance that a form's lemma is a known one. */
const KNOWN_SHARE = 0.5;

/** The first feature is the part of speech. */
function categoryOf(features: string): string {
  return features.split(';', 1)[0];
}

export class Analyser {
  private readonly tags = new Vocabulary();
  private readonly tagCounts = new Map<number, number>();
  private readonly labels = new Vocabulary();
  private readonly starts = new AffixModel('start', START_DEPTH);
  private readonly finishes = new AffixModel('finish', FINISH_DEPTH);
  /** By the affix that the form has. */
  private readonly startRules = new Map<string, Rule[]>();
  private readonly finishRules = new Map<string, Rule[]>();
  private readonly categories = new Map<string, { lemmas: Set<string>; spelling: Ngrams }>();

  constructor(table: readonly Inflection[]) {
    const lemmas = new Map<string, string[]>();
    const rules = new Set<string>();
    for (const row of table) {
      const tag = this.tags.add(row.features);
      const { detached, start, finish } = changeOf(row.lemma, row.form);
      increment(this.tagCounts, tag);
      append(lemmas, categoryOf(row.features), row.lemma);
      for (const [affixes, model, byForm] of [
        [start, this.starts, this.startRules],
        [finish, this.finishes, this.finishRules],
      ] as const) {
        const label = this.labels.add(`${affixes.join('\t')}\t${affixes === start ? detached : ''}`);
        model.add(row.lemma, label, tag);
        if (rules.size < rules.add(`${label} ${tag}`).size)
          append(byForm, affixes[1], { label, tag, lemma: affixes[0], detached, row });
      }
    }
    for (const [category, all] of lemmas) {
      const distinct = new Set(all);
      this.categories.set(category, { lemmas: distinct, spelling: buildCharacterModel(distinct) });
    }
  }

  /**
   * Likeliest first. `isKnown` tells which lemmas are words of the term base; with it, a form that leads to none
   * of them but itself is not analysed, which spares a scan nearly all the work.
   */
  analyse(form: string, isKnown?: (lemma: string) => boolean): Analysis[] {
    const parts = detach(form);
    const hypotheses = [...this.undo(form, ''), ...(parts ? this.undo(...parts) : [])];
    if (isKnown && !hypotheses.some(({ lemma }) => lemma !== form && isKnown(lemma))) return [];

    const lemmaScores = new Map<string, number>();
    const analyses = new Map<string, Analysis>();
    let total = 0;
    for (const { lemma, start, finish } of hypotheses) {
      const { tag, row } = finish;
      const key = `${categoryOf(row.features)} ${lemma}`;
      const likeness =
        lemmaScores.get(key) ?? this.scoreLemma(lemma, row.features, isKnown?.(lemma) ?? false);
      lemmaScores.set(key, likeness);
      const probability =
        likeness *
        (this.tagCounts.get(tag) ?? 0) *
        this.starts.probability(lemma, start.label, UNSEEN_CHANGE, tag) *
        this.finishes.probability(lemma, finish.label, UNSEEN_CHANGE, tag);
      const analysis = analyses.get(`${tag} ${lemma}`) ?? {
        lemma,
        features: row.features,
        probability: 0,
        like: row,
      };
      analyses.set(`${tag} ${lemma}`, analysis);
      analysis.probability += probability;
      total += probability;
    }
    if (total === 0) return [];
    for (const analysis of analyses.values()) analysis.probability /= total;
    return [...analyses.values()].sort((a, b) => b.probability - a.probability);
  }

  private undo(form: string, particle: string): Hypothesis[] {
    const hypotheses: Hypothesis[] = [];
    for (let from = 0; from < form.length; from++) {
      const starts = new Map<number, Rule[]>();
      for (const start of this.startRules.get(form.slice(0, from)) ?? []) {
        if (start.detached === (particle !== '')) append(starts, start.tag, start);
      }
      for (let to = from; starts.size > 0 && to <= form.length; to++) {
        for (const finish of this.finishRules.get(form.slice(to)) ?? []) {
          for (const start of starts.get(finish.tag) ?? []) {
            const base = start.lemma + form.slice(from, to) + finish.lemma;
            if (base !== '') hypotheses.push({ lemma: particle + base, start, finish });
          }
        }
      }
    }
    return hypotheses;
  }

  private scoreLemma(lemma: string, features: string, known: boolean): number {
    const category = this.categories.get(categoryOf(features));
    if (!category) return 0;
    const { lemmas, spelling } = category;
    const listed = known || lemmas.has(lemma) ? KNOWN_SHARE / lemmas.size : 0;
    return listed + (1 - KNOWN_SHARE) * Math.exp(scoreCharacters(spelling, lemma));
  }
}

/** The lemmas of some analyses, each with the probability of all its readings; likeliest first. */
export function lemmasOf(analyses: readonly Analysis[]): Analysis[] {
  const byLemma = new Map<string, Analysis>();
  for (const analysis of analyses) {
    const first = byLemma.get(analysis.lemma);
    if (first) first.probability += analysis.probability;
    else byLemma.set(analysis.lemma, { ...analysis });
  }
  return [...byLemma.values()].sort((a, b) => b.probability - a.probability);
}
