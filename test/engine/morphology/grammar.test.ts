import { describe, expect, it } from 'vitest';
import { suggestGrammar } from '../../../src-main/engine/matching/morphology/grammar.ts';

const nouns = (gender: string, texts: string[]) =>
  texts.map((text) => ({ text, gender, partOfSpeech: 'noun' }));

describe('suggested grammar', () => {
  const french = [
    ...nouns('feminine', ['gastrite', 'hépatite du nourrisson', 'otite du plongeur', 'colite']),
    ...nouns('masculine', ['lymphome', 'adénome de la prostate', 'carcinome sur hépatite', 'fibrome']),
    ...['rénal', 'spinal', 'vaginal'].map((text) => ({ text, partOfSpeech: 'adjective' })),
  ];

  it('goes by the first word where that decides', () => {
    const { gender, partOfSpeech } = suggestGrammar('Sarcome après colite', french);
    expect(gender?.value).toBe('masculine');
    expect(gender?.like).toContain('lymphome');
    expect(partOfSpeech?.value).toBe('noun');
    expect(suggestGrammar('duodénal', french)).toMatchObject({ partOfSpeech: { value: 'adjective' } });
  });

  it('goes by the last word where that decides', () => {
    const german = [
      ...nouns('feminine', ['akute Blutung', 'kleine Schwellung', 'chronische Entzündung']),
      ...nouns('neuter', ['akute Syndrom', 'kleine Karzinom', 'chronische Lymphom']),
    ];
    expect(suggestGrammar('akute Vergiftung', german).gender?.value).toBe('feminine');
  });

  it('suggests nothing without entries that end alike', () => {
    expect(suggestGrammar('thorax', french)).toEqual({});
    expect(suggestGrammar('gastrite', [{ text: 'colite' }])).toEqual({});
  });
});
