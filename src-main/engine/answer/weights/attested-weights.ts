/**
 * What a wording that was spotted in a memory is worth beside the generators’ own. They are the same for every language.
 * Written by bench/fit-spotting.ts.
 */
export const ATTESTED_WEIGHTS: Partial<Record<string, number>> = {"own":1,"spotted":6.12,"share":-1.25,"logShare":0.95,"surest":1.66,"leads":0.35,"votes":0.54,"alone":0.81,"covers":-0.23,"unsupported":-0.61,"isShared":-0.33,"misaligned":0.93,"unsupportedMisaligned":-0.37,"longer":-0.01,"shorter":-0.53,"termWords":0.42,"generated":-0.65,"spottedOwn":-0.93,"agreedFirst":0.41,"besideOwnWording":-2.54,"ownBesideOwnWording":0.3,"unspottedLead":-0.89,"unspottedSegments":-0.41,"unspottedOwnWording":1.11,"otherForms":0.51,"likeness":0.47};
