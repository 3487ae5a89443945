/**
 * What a wording that was spotted in a memory is worth beside the generators’ own. They are the same for every language.
 * Written by bench/fit-spotting.ts.
 */
export const ATTESTED_WEIGHTS: Partial<Record<string, number>> = {"own":1,"spotted":5.87,"share":-1.4,"logShare":1.05,"surest":1.83,"leads":0.35,"votes":0.59,"alone":0.82,"covers":1.24,"isCovered":-1.53,"termWords":0.53,"generated":-0.55,"spottedOwn":-0.93,"agreedFirst":0.47,"besideOwnWording":-2.59,"ownBesideOwnWording":0.31,"unspottedLead":-0.86,"unspottedSegments":-0.36,"unspottedOwnWording":1.11,"otherForms":0.66,"likeness":0.28};
