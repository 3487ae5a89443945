/** Text formats that would fall into rows and cells like a table, and give nothing but junk. */
import { Problem } from '../core/problem.ts';

const FORMATS: [name: string, sign: RegExp][] = [
  ['JSON', /^\s*(?:\[\s*)*\{\s*(?:"[^"\n]*"\s*:|\}[\s,\]]*$)|^\s*(?:\[\s*)+(?:"[^"\n]*"\s*[,\]]|\]\s*$)/],
  ['an OBO ontology', /^format-version: |^\[Term\]\nid: /m],
  [
    'YAML',
    /^(?:#.*\n|[ \t]*\n)*(?:%YAML|---[ \t]*\n(?:#.*\n)*[ -]*[\w"'-]+:\s|[\w-]+:[ \t]*\n +[- ]*[^\t\n:]+:\s|- [\w-]+: .*\n {2}[\w-]+:\s)/,
  ],
  ['a subtitle file', /^WEBVTT|^\d\d:\d\d:\d\d[,.]\d{3} --> \d/m],
  ['a Trados Workbench memory', /^\s*<(?:RTF Preamble|TrU)>/],
  ['a Lingvo dictionary (DSL)', /^#(?:INDEX|CONTENTS)_LANGUAGE\s/m],
  ['MeSH in its ASCII format', /^\*NEWRECORD\nRECTYPE/m],
  ['a list of references (BibTeX or RIS)', /^@[a-z]+\{[^\s,]+,\n|^TY {2}- [A-Z]+$/im],
  ['an SQL script', /^(?:CREATE TABLE|INSERT INTO) \S+.*(?:\(|VALUES)/m],
  ['LaTeX', /^\\(?:documentclass|newglossaryentry|newacronym|begin)[[{]/m],
  ['an Apple strings file', /^"[^"\n]+" *= *"[^"\n]*";$/m],
  [
    'a settings file (INI, TOML or Java properties)',
    /^\[\[?[\w. -]+\]\]?\n\s*[\w.-]+ *=|(?:^[a-z]\w+(?:\.\w\w+)+ *=.*\n+){2}/m,
  ],
  ['HTML', /^\s*<(?:table|div|p|ul|dl|body|head|h1)[\s>][^]*<\/(?:td|div|p|li|dd|title|h1)>/i],
  ['XML', /^\s*<[\w:.-]+(?:\s[^<>]*)?>\s*<[\w:.-]+[\s>][^]*<\/[\w:.-]+>\s*</],
];
/** A format shows in its first lines. Further down, a table's notes might quote one. */
const LOOKED_AT = 3000;

export function refuseOtherText(head: string, file: string): void {
  const start = head.slice(0, LOOKED_AT);
  const name = FORMATS.find(([, sign]) => sign.test(start))?.[0];
  if (!name) return;
  throw new Problem(
    'bad-input',
    `${file} is ${name}, which cannot be imported. Export it as TBX, TMX, XLSX or CSV. If it is a table after all, choose its delimiter (--delimiter).`,
  );
}
