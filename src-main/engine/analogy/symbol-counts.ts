/** Lepage's count property: in x : y :: z : t, each symbol occurs as often in x and t as in y and z. */

const counts = new Int32Array(0x10000);

function count(text: string, step: number): boolean {
  let covered = true;
  for (let at = 0; at < text.length; at++) {
    if ((counts[text.charCodeAt(at)] += step) < 0) covered = false;
  }
  return covered;
}

/** Whether y and z hold every symbol of x between them. An equation that fails this has no solution. */
export function countsAllow(x: string, y: string, z: string): boolean {
  count(y, 1);
  count(z, 1);
  const covered = count(x, -1);
  count(x, 1);
  count(y, -1);
  count(z, -1);
  return covered;
}

/** A sum of one scrambled integer per symbol, so that h(x) + h(t) = h(y) + h(z), modulo 2³², in any analogy. */
export function countHash(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) {
    let mixed = Math.imul(text.charCodeAt(at) + 1, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    sum = (sum + (mixed ^ (mixed >>> 13))) | 0;
  }
  return sum;
}
