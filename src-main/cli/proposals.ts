/** Proposals and their evidence, drawn for a terminal. */
import { GUESS } from '../core/confidence.ts';
import { differencesInWords } from '../core/differences.ts';
import { IN_CONTEXT } from '../core/senses.ts';
import type {
  AnalogyEvidence,
  DerivedEvidence,
  Evidence,
  Factorisation,
  Pair,
  Part,
  Proposal,
  Span,
} from '../engine/proposal.ts';
import type { Sense } from '../engine/senses/sense.ts';
import type { Translation, Verdict } from '../features/look-up/calls.ts';
import { columns, indented, percent } from './layout.ts';
import { styled } from './terminal.ts';

/** Further down the list, evidence would bury the proposals that matter. */
const PROPOSALS_WITH_EVIDENCE = 3;
const EVIDENCE_SHOWN = 2;

const BASIS: Record<Part['basis'], string> = {
  attested: 'in the term base',
  reference: 'in a reference',
  memory: 'in the translation memory',
  guessed: 'spelling guessed',
  copied: 'copied as it is',
};

export function marked(text: string, marks: readonly Span[]): string {
  let [result, done] = ['', 0];
  for (const [start, end] of marks.toSorted((a, b) => a[0] - b[0])) {
    if (start < done) continue;
    result += `${text.slice(done, start)}[${text.slice(start, end)}]`;
    done = end;
  }
  return result + text.slice(done);
}

function analogyRow({ pieces }: Factorisation): string[] {
  const [x, y, z, t] = pieces.map((factors) => factors.filter(Boolean).join('|'));
  return [x, ':', y, '::', z, ':', t];
}

function pairInWords({ source, target, reference }: Pair): string {
  return `${source} → ${target}${reference ? ` (${reference})` : ''}`;
}

/** Under x, y and z, where any of them is a reference's. */
function sourcesRows({ references, concepts }: AnalogyEvidence | DerivedEvidence): string[][] {
  if (!references?.some(Boolean)) return [];
  const [x, y, z] = concepts.map((concept, place) => {
    const name = references[place] ?? (concept === null ? undefined : 'term base');
    return name ? `(${name})` : '';
  });
  return [[x, '', y, '', z]];
}

function partRow({ source, target, basis, entries: [entry] }: Part): string[] {
  if (source === '' || target === '') return [source || '(nothing)', '→', target || '(nothing)'];
  const whole = !entry || entry.source.length === source.length;
  if (whole) return [source, '→', target, entry?.reference ? `in ${entry.reference}` : BASIS[basis]];
  return [source, '→', target, `as in ${pairInWords(entry)}`];
}

function evidenceLines(evidence: Evidence): string[] {
  switch (evidence.kind) {
    case 'entry':
      return [];
    case 'variant':
      return [`${pairInWords(evidence)}, which differs in ${differencesInWords(evidence.differences)}`];
    case 'reference':
      return [`in ${evidence.reference}${evidence.dictionary ? ', a general dictionary' : ''}`];
    case 'analogy':
    case 'derived': {
      const rows = columns([
        analogyRow(evidence.factors.source),
        analogyRow(evidence.factors.target),
        ...sourcesRows(evidence),
      ]);
      return evidence.kind === 'analogy'
        ? rows
        : [...rows, '(some of these are worked out, or are parts of entries)'];
    }
    case 'parts':
      return columns(evidence.parts.map(partRow));
    case 'memory':
      return [
        `memory: ${marked(evidence.source, evidence.sourceMarks)}`,
        `        ${marked(evidence.target, evidence.targetMarks)}${evidence.reference ? ` (${evidence.reference})` : ''}`,
      ];
    case 'language-model':
      return [`from the language model ${evidence.name}`];
    case 'inflection':
      return [`${evidence.form} is a form of ${evidence.lemma}: ${pairInWords(evidence.entry)}`];
  }
}

const isSource = ({ kind }: Evidence): boolean => kind === 'reference' || kind === 'language-model';

export function proposalLines(
  { text, tier, confidence, warnings, evidence }: Proposal,
  withEvidence: boolean,
): string[] {
  const holders = evidence.filter(isSource).flatMap(evidenceLines);
  const reasons = withEvidence
    ? evidence
        .filter((each) => !isSource(each))
        .slice(0, EVIDENCE_SHOWN)
        .map((each) => [
          ...(each.through ? [`from ${each.through.language}: ${each.through.term}`] : []),
          ...evidenceLines(each),
        ])
        .filter((lines) => lines.length > 0)
    : [];
  const source = holders.length > 0 ? `  ${styled('dim', [...new Set(holders)].join('; '))}` : '';
  const details = [
    ...warnings.map(({ message }) => styled('yellow', `! ${message}`)),
    ...reasons.flatMap((lines, index) => [
      ...(index > 0 ? [''] : []),
      ...lines.map((line) => styled('dim', line)),
    ]),
  ];
  return [
    `${(tier === 'entry' ? 'known' : percent(confidence)).padStart(7)}  ${styled('bold', text)}${source}`,
    ...indented(details, 11),
  ];
}

/** A definition may run to pages. */
const LONGEST_MEANING = 100;

function senseLines(senses: readonly Sense[]): string[] {
  const lines = senses.map(({ meaning, source, translations, proposal, context }, at) => {
    const shown = meaning.length > LONGEST_MEANING ? `${meaning.slice(0, LONGEST_MEANING)}…` : meaning;
    const sureness = proposal && proposal.tier !== 'entry' ? `${percent(proposal.confidence)}, ` : '';
    const about = styled('dim', `(${sureness}${context ? IN_CONTEXT[context] : `from ${source}`})`);
    return `${at + 1}. ${shown.replaceAll('\n', ' ')} → ${translations.join('; ') || 'no translation'}  ${about}`;
  });
  return lines.length > 0 ? ['  It may mean:', ...indented(lines, 4)] : [];
}

export function translationInWords({
  term,
  proposals,
  senses = [],
  doNotUse = [],
  wrongDirection,
  error,
}: Translation): string {
  const lines = proposals.flatMap((proposal, index) =>
    proposalLines(proposal, index < PROPOSALS_WITH_EVIDENCE),
  );
  if (wrongDirection)
    lines.unshift('  This term seems to be in the target language already. Swap --from and --to.');
  else if (lines.length === 0)
    lines.push(
      `  ${error ?? 'No proposal. Check --from and --to, or add entries that share words with this term.'}`,
    );
  else if (proposals.every(({ confidence }) => confidence < GUESS))
    lines.unshift('  No good proposal. These are guesses:');
  lines.splice(senses[0]?.kind === 'abbreviation' ? 0 : lines.length, 0, ...senseLines(senses));
  if (doNotUse.length > 0) lines.push(styled('red', `  Do not use: ${doNotUse.join('; ')}`));
  return [term, ...lines.map((line) => line.trimEnd()), ''].join('\n');
}

export function verdictInWords({ best, unchecked, ...verdict }: Verdict): string {
  const differs = best && best.text.toLowerCase() !== verdict.text.toLowerCase();
  return [
    ...proposalLines(verdict, true),
    ...indented(unchecked, 11),
    ...(differs ? ['', 'A look-up gives first:', ...proposalLines(best, false)] : []),
  ]
    .map((line) => line.trimEnd())
    .join('\n');
}
