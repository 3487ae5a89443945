/** Model-written past translations into German, a small dictionary, and files in the formats of memories. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { App } from '../../../src-main/app/app.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import { wiktionary } from '../library/published-files.ts';

export const EN_DE = { from: 'en', to: 'de' };

export const SEGMENTS: [en: string, de: string][] = [
  ['The primary endpoint was overall survival.', 'Der primäre Endpunkt war das Gesamtüberleben.'],
  [
    'No difference in overall survival was seen in the study.',
    'In der Studie wurde kein Unterschied im Gesamtüberleben gesehen.',
  ],
  ['The primary endpoint was the response rate.', 'Der primäre Endpunkt war die Ansprechrate.'],
  ['No difference in the response rate was seen.', 'Es wurde kein Unterschied in der Ansprechrate gesehen.'],
  [
    'The study included 120 patients with renal impairment.',
    'Die Studie umfasste 120 Patienten mit Nierenfunktionsstörung.',
  ],
  [
    'The dose is reduced in patients with renal impairment.',
    'Die Dosis wird bei Patienten mit Nierenfunktionsstörung verringert.',
  ],
  [
    'The dose is 20 mg in patients with heart failure.',
    'Die Dosis beträgt 20 mg bei Patienten mit Herzinsuffizienz.',
  ],
  [
    'The study included 45 patients with heart failure.',
    'Die Studie umfasste 45 Patienten mit Herzinsuffizienz.',
  ],
  [
    'The study included 12 patients with blunt trauma.',
    'Die Studie umfasste 12 Patienten mit stumpfem Trauma.',
  ],
  ['The volume of distribution is 50 litres.', 'Das Verteilungsvolumen beträgt 50 Liter.'],
  [
    'The volume of distribution is reduced in patients with heart failure.',
    'Das Verteilungsvolumen ist bei Patienten mit Herzinsuffizienz verringert.',
  ],
  [
    'The study included 8 patients with pulmonary embolism (PE).',
    'Die Studie umfasste 8 Patienten mit Lungenembolie (LE).',
  ],
];

export const tableOf = (rows: readonly string[][]) =>
  ['en\tde', ...rows.map((row) => row.join('\t'))].join('\n');

export const GERMAN_WORDS = wiktionary('German', [
  ['trauma', 'n', '[i](injury)[/i]', 'Trauma {n}'],
  ['blunt', 'adj', '[i](not sharp)[/i]', 'stumpf'],
  ['stool', 'n', '[i](a seat without a back)[/i]', 'Hocker {m}'],
  ['stool', 'n', '[i](excrement passed from the bowel)[/i]', 'Stuhlgang {m}, Kot {m}'],
  ['HIV', 'n', '[i](human immunodeficiency virus)[/i]', 'HI-Virus {n}'],
]);

export const ABBREVIATIONS = [
  '"abr","long_form"',
  '"PE","physical examination"',
  '"PE","pulmonary embolism"',
  '"PE","pulmonary embolism"',
  '"PE","pre-eclampsia"',
  '"COPD","chronic obstructive pulmonary disease"',
].join('\r\n');

export function granted(app: App, name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return app.grant(path).token;
}

export const sourcesOf = (app: App, name: string, content: string | Uint8Array) => [
  { file: granted(app, name, content) },
];

export const text = (value: string) => `<Text><Value>${value}</Value></Text>`;
export const tag = (type: string, id: string, equivalent = '') =>
  `<Tag><Type>${type}</Type><Anchor>1</Anchor><TagID>${id}</TagID>${equivalent && `<TextEquivalent>${equivalent}</TextEquivalent>`}</Tag>`;

/** Each side of a unit is its elements, or anything else as it is. */
export function sdltm(units: readonly string[][], path = join(scratchFolder(), 'Client.sdltm')) {
  const db = new Database(path);
  db.exec(`CREATE TABLE translation_memories (id INTEGER PRIMARY KEY, source_language TEXT, target_language TEXT);
    INSERT INTO translation_memories VALUES (1, 'en-GB', 'de-DE');
    CREATE TABLE translation_units (id INTEGER PRIMARY KEY, source_segment TEXT, target_segment TEXT)`);
  const segment = (elements: string, culture: string) =>
    /^<T/.test(elements)
      ? `<Segment xmlns:xsd="http://www.w3.org/2001/XMLSchema"><Elements>${elements}</Elements><CultureName>${culture}</CultureName></Segment>`
      : elements;
  const insert = db.prepare('INSERT INTO translation_units VALUES (NULL, ?, ?)');
  db.transaction(() => units.forEach(([en, de]) => insert.run(segment(en, 'en-GB'), segment(de, 'de-DE'))))();
  db.close();
  return path;
}
