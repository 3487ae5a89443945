/**
 * What a wording that was spotted in a memory is worth beside the generators’ own. They are the same for every language.
 * Written by bench/fit-spotting.ts.
 */
export const ATTESTED_WEIGHTS: Partial<Record<string, number>> = {"own":1,"spotted":6.15,"share":-1.06,"logShare":0.93,"surest":1.75,"leads":0.26,"votes":0.53,"alone":0.83,"covers":-0.38,"unsupported":-0.67,"isShared":-0.33,"misaligned":0.97,"unsupportedMisaligned":-0.33,"shorter":-0.52,"termWords":0.4,"generated":-0.72,"spottedOwn":-0.91,"agreedFirst":0.35,"besideOwnWording":-2.59,"ownBesideOwnWording":0.31,"unspottedLead":-0.33,"unspottedSegments":-0.37,"unspottedOwnWording":0.75,"otherForms":0.3,"likeness":0.36};
