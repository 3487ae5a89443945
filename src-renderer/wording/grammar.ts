/** The values of TBX-Basic, so that an export keeps them. */
export const PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb', 'other'];
export const GENDERS = ['masculine', 'feminine', 'neuter', 'other'];
