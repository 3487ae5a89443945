/** A model-written glossary, and a translation with one fault of each kind. */
const SIDES = Object.entries({ kidney: 'rein', lung: 'poumon', knee: 'genou', elbow: 'coude' }).flatMap(
  ([english, french]) => [`left ${english}\t${french} gauche\t`, `right ${english}\t${french} droit\t`],
);

export const GLOSSARY = [
  'en\tfr\tforbidden [fr]',
  'myocardial infarction\tinfarctus du myocarde\tcrise cardiaque',
  'ulna\tulna\t',
  ...SIDES,
].join('\n');

export const SEGMENTS = [
  ['The patient had two myocardial infarctions.', 'Le patient a eu deux infarctus du myocarde.'],
  ['She was given 2.5 mg of bisoprolol daily.', 'Elle a reçu 25 mg de bisoprolol par jour.'],
  ['This is still to be translated.', ''],
  ['The left ankle was swollen and painful.', 'La cheville droite était gonflée et douloureuse.'],
  ['A myocardial infarction was ruled out.', 'Une crise cardiaque a été exclue.'],
  ['The ulna was fractured in two places.', 'Le cubitus était fracturé en deux endroits.'],
  ['A plate was fixed to the ulna.', 'Une plaque a été fixée au cubitus.'],
];

export const XLIFF = `<?xml version="1.0"?><xliff version="1.2"><file source-language="en-GB" target-language="fr-FR"><body>
${SEGMENTS.map(([source, target], id) => `<trans-unit id="${id}"><source>${source}</source><target state="needs-review-translation">${target}</target></trans-unit>`).join('\n')}
</body></file></xliff>`;
