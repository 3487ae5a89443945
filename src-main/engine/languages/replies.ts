/**
 * Model-written. The words with which a person answers a question, as against those that make a term. All are folded.
 * None of them is ever stored: they only decide whether an answer is understood, or is left to the user.
 */

export interface Replies {
  /** Each says yes by itself. */
  assent: readonly string[];
  /** These add nothing to a yes or to "do not translate". */
  courtesy: readonly string[];
  /** Each says that the term stays as it is. The name of its language may follow. */
  keep: readonly string[];
  /** Alone, each says no, or that there is no answer. Within a term it is harmless. */
  refusal: readonly string[];
  /** An answer that has one is a remark: pronouns, auxiliaries, "or", and the words that refer a question on. */
  talk: readonly string[];
}

const words = (list: string): string[] => list.split(', ');

function replies(lists: Record<keyof Replies, string>): Replies {
  const { assent, courtesy, keep, refusal, talk } = lists;
  return {
    assent: words(assent),
    courtesy: words(courtesy),
    keep: words(keep),
    refusal: words(refusal),
    talk: words(talk),
  };
}

/** The sheet is in English, and so are many remarks on it. */
export const ENGLISH_SMALL_WORDS = words(
  'the, to, as, of, for, by, from, with, than, about, before, after, only, also, again, one, some, here, there, when',
);

export const REPLIES: Readonly<Record<string, Replies | undefined>> = {
  en: replies({
    assent:
      'yes, y, yep, yeah, ok, okay, o.k, true, correct, right, fine, good, great, perfect, agreed, agree, approved, approve, accepted, accept, confirmed, confirm, validated, as suggested, as proposed, no objection, no change, go ahead, +1, ✓, ✔, ☑, ✅, 👍',
    courtesy:
      "thanks, thank you, please, that's, that is, this is, it's, it is, that, this, it, all, looks, sounds, very, i, we, for me, for us, by me, with me, with us, the term",
    keep: "do not translate, don't translate, dont translate, not to be translated, no translation, dnt, untranslated, leave untranslated, keep untranslated, leave it untranslated, keep in, leave in, keep it in, leave it in, stays in, remains in, keep the",
    refusal:
      'no, n, nope, false, wrong, incorrect, none, nil, n/a, na, x, open, pending, later, unknown, other, same, both, either, neither, any, done, todo, delete, remove, skip, ignore, unchanged, obsolete, deprecated, forbidden, withdrawn, ✗, ✘, ❌, 👎',
    talk: 'i, we, you, us, our, my, your, he, she, they, it, its, this, that, these, which, what, who, is, are, was, be, been, am, has, have, do, does, don, doesn, isn, can, cannot, could, will, would, should, must, may, or, but, if, yet, please, thanks, sorry, maybe, perhaps, probably, instead, rather, prefer, preferred, better, sure, unsure, unclear, idea, depends, context, see, cf, ask, asked, asking, check, checking, discuss, confirm, confirmed, rejected, approved, waiting, awaiting, tbd, tbc, ok, okay, yes, translate, translated, translation, glossary, term, answer, keep, leave, whatever, above, below, ditto',
  }),
  de: replies({
    assent:
      'ja, jawohl, wahr, richtig, korrekt, stimmt, passt, genau, gut, einverstanden, bestätigt, freigegeben, in ordnung, i.o, i. o, wie vorgeschlagen',
    courtesy: 'danke, vielen dank, bitte, das, ist, so, sehr, für uns, für mich',
    keep: 'nicht übersetzen, wird nicht übersetzt, unübersetzt, unübersetzt lassen, bleibt unübersetzt, bleibt auf, bleibt',
    refusal: 'nein, falsch, offen, später, unbekannt, egal, beides, keine, streichen',
    talk: 'ich, wir, sie, uns, unser, unsere, es, ist, sind, wird, werden, haben, hat, kann, können, soll, sollte, muss, weiß, oder, aber, wenn, noch, bitte, danke, vielleicht, eher, lieber, besser, statt, unklar, kommt, kontext, siehe, vgl, fragen, nachfragen, rückfrage, rücksprache, klären, klärung, prüfen, ja, nein, übersetzen, übersetzung, glossar, verwenden, lassen, belassen',
  }),
  fr: replies({
    assent:
      "oui, vrai, d'accord, exact, correct, correcte, bon, bien, parfait, validé, validée, confirmé, confirmée, approuvé, approuvée, ça convient, cela convient",
    courtesy: "merci, svp, s'il vous plaît, c'est, ça, très, pour moi, pour nous",
    keep: 'ne pas traduire, à ne pas traduire, ne se traduit pas, non traduit, laisser en, garder en, conserver en, reste en',
    refusal: 'non, faux, aucun, aucune, inconnu, plus tard, en attente, en cours, les deux, supprimer, idem',
    talk: 'je, j, nous, vous, notre, nos, votre, il, ce, cela, ça, est, sont, être, faut, peut, doit, sais, pas, ou, mais, si, merci, svp, plutôt, préférons, préfère, mieux, dépend, contexte, voir, demander, vérifier, confirmer, valider, discuter, oui, traduire, traduction, glossaire, terme, utiliser, utilisez, garder, laisser',
  }),
  es: replies({
    assent:
      'sí, si, vale, verdadero, correcto, correcta, bien, perfecto, de acuerdo, conforme, confirmado, aprobado, validado',
    courtesy: 'gracias, por favor, es, está, muy, así',
    keep: 'no traducir, no se traduce, sin traducir, dejar sin traducir, dejar en, mantener en',
    refusal: 'no, falso, incorrecto, ninguno, ninguna, pendiente, desconocido, ambos, ambas, eliminar',
    talk: 'yo, nosotros, nuestro, nuestra, usted, es, son, está, hay, puede, debe, sé, o, pero, sí, gracias, favor, quizá, quizás, mejor, preferimos, depende, contexto, ver, véase, consultar, preguntar, confirmar, revisar, traducir, traducción, glosario, usar, usamos, dejar, mantener',
  }),
  it: replies({
    assent:
      "sì, vero, va bene, bene, giusto, corretto, corretta, esatto, d'accordo, confermo, confermato, approvato",
    courtesy: 'grazie, per favore, è, così',
    keep: 'non tradurre, da non tradurre, non si traduce, lasciare in',
    refusal: 'no, falso, sbagliato, nessuno, in sospeso, entrambi',
    talk: 'io, noi, nostro, voi, è, sono, può, deve, so, o, oppure, ma, se, grazie, forse, meglio, preferiamo, dipende, contesto, vedi, vedere, chiedere, verificare, confermare, sì, tradurre, traduzione, glossario, usare, lasciare',
  }),
  pt: replies({
    assent: 'sim, verdadeiro, certo, correto, correta, de acordo, confirmado, confirmo, aprovado',
    courtesy: 'obrigado, obrigada, por favor, está, é',
    keep: 'não traduzir, não se traduz, manter em, deixar em',
    refusal: 'não, falso, errado, nenhum, pendente, ambos',
    talk: 'eu, nós, nosso, nossa, você, é, está, pode, deve, sei, ou, mas, obrigado, favor, talvez, melhor, preferimos, depende, contexto, ver, perguntar, verificar, confirmar, sim, traduzir, tradução, glossário, usar, manter',
  }),
  nl: replies({
    assent: 'ja, waar, akkoord, juist, goed, prima, klopt, oké, bevestigd, goedgekeurd',
    courtesy: 'bedankt, dank u, graag, dat, is',
    keep: 'niet vertalen, onvertaald, onvertaald laten',
    refusal: 'nee, onwaar, fout, geen, onbekend, beide',
    talk: 'ik, wij, we, ons, onze, is, zijn, kan, moet, weet, of, maar, nog, graag, misschien, liever, beter, hangt, zie, navragen, ja, nee, vertalen, vertaling, gebruiken',
  }),
  pl: replies({
    assent: 'tak, prawda, dobrze, zgoda, poprawnie, potwierdzam, zatwierdzone',
    courtesy: 'dziękuję, proszę, jest',
    keep: 'nie tłumaczyć, bez tłumaczenia',
    refusal: 'nie, fałsz, źle, brak',
    talk: 'my, jest, są, może, wiem, lub, albo, ale, proszę, raczej, lepiej, zależy, patrz, zob, zapytać, sprawdzić, tak, tłumaczyć, tłumaczenie',
  }),
  ru: replies({
    assent:
      'да, ок, истина, верно, правильно, хорошо, согласен, согласна, согласны, согласовано, подтверждаю, подтверждаем',
    courtesy: 'спасибо, пожалуйста, всё, все, это',
    keep: 'не переводить, не переводится, без перевода, оставить без перевода',
    refusal: 'нет, ложь, неверно, неизвестно, позже, оба',
    talk: 'я, мы, вы, нас, наш, это, может, можно, нужно, знаю, или, но, если, пожалуйста, лучше, зависит, контекста, см, уточнить, уточним, спросить, проверить, да, нет, переводить, перевод, использовать, оставить',
  }),
  sv: replies({
    assent: 'ja, sant, rätt, bra, stämmer, godkänt, okej',
    courtesy: 'tack, det, är',
    keep: 'översätt inte, översätts inte',
    refusal: 'nej, falskt, fel, okänt, båda',
    talk: 'jag, vi, vår, är, kan, ska, vet, eller, men, tack, kanske, hellre, beror, se, fråga, kolla, ja, nej, översätt, använd',
  }),
  fi: replies({
    assent: 'kyllä, joo, tosi, oikein, hyvä, sopii, käy, hyväksytty',
    courtesy: 'kiitos, on, tämä',
    keep: 'ei käännetä, älä käännä',
    refusal: 'ei, epätosi, väärin, molemmat',
    talk: 'me, en, on, voi, tiedä, tai, vai, mutta, kiitos, ehkä, mieluummin, riippuu, ks, katso, kysy, tarkista, kyllä, käytä',
  }),
  zh: replies({
    assent: '是, 是的, 对, 对的, 好, 好的, 可以, 正确, 同意, 确认, 没问题, 對, 正確, 確認, 沒問題',
    courtesy: '谢谢, 謝謝, 请, 請',
    keep: '不翻译, 不译, 不要翻译, 无需翻译, 保留原文, 保留英文, 不翻譯, 不要翻譯',
    refusal: '否, 不, 不是, 不对, 错, 无, 待定',
    talk: '我, 你, 您, 请, 請, 吗, 或, 但, 是, 建议, 改为, 应该, 不确定, 不知道, 确认, 参见, 取决, 翻译, 都可以',
  }),
  ja: replies({
    assent: 'はい, 正しい, 了解, 承認, 問題ありません, 問題なし, 大丈夫, 〇, ○',
    courtesy: 'です, ありがとうございます, お願いします, で',
    keep: '翻訳しない, 訳さない, 翻訳不要, 英語のまま, 原文のまま',
    refusal: 'いいえ, なし, 不明, 未定, 保留, ×',
    talk: 'です, ます, ません, ください, または, 確認, 参照, 翻訳',
  }),
};
