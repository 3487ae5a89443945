import type { Entry } from '../../core/entry.ts';
import { type Direction, languagesMatch } from '../../core/languages.ts';
import { checkBatchSize } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import { type TestTerm, testTermsOf } from '../../engine/evaluation/hold-out.ts';
import type { Segment } from '../../engine/proposal.ts';
import { openGlossary } from '../../formats/open.ts';
import { fileSource } from '../../formats/source.ts';
import type { Context } from '../../threads/messages.ts';
import type { NamedPath } from '../call.ts';

function termsIn({ terms }: Entry, language: string): string[] {
  return terms
    .filter((term) => languagesMatch(term.language, language) && term.status !== 'deprecated')
    .map((term) => term.text);
}

/** Any file that could be imported as a glossary will do. */
export function readTestFile(
  { checkpoint }: Context,
  { path, name, from, to }: Direction & NamedPath,
): TestTerm[] {
  const glossary = openGlossary(fileSource(path, name), { from, to }, 'terms');
  if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
  const rows: Segment[] = [];
  for (const found of glossary.read()) {
    checkpoint();
    if (!('entry' in found)) continue;
    const targets = termsIn(found.entry, to);
    for (const source of termsIn(found.entry, from))
      rows.push(...targets.map((target) => ({ source, target })));
  }
  if (rows.length === 0) {
    throw new Problem(
      'bad-input',
      `${name} has no entry with both ${from} and ${to}. A test file is a glossary with those two languages.`,
    );
  }
  const tests = testTermsOf(rows);
  checkBatchSize(tests.length);
  return tests;
}
