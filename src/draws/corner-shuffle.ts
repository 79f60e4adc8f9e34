import { createHash } from "node:crypto";

/**
 * SRComp's shuffle of knockout corners: a 32-bit shift register seeded from the key.
 * One sequence serves a whole stage, so call the returned function once for each match, in playing order.
 */
export function cornerShuffler(key: string): <Item>(items: readonly Item[]) => Item[] {
  let register = createHash("md5").update(key).digest().readUInt32BE(12);

  function nextWord(): number {
    let word = 0;
    for (let count = 0; count < 32; count++) {
      word = word * 2 + (register & 1);
      const feedback = ((register >>> 20) ^ (register >>> 25) ^ (register >>> 30) ^ (register >>> 31)) & 1;
      register = ((register << 1) | feedback) >>> 0;
    }
    return word;
  }

  return (items) => {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = Math.floor(((last + 1) * nextWord()) / 2 ** 32);
      const displaced = shuffled.splice(other, 1, ...shuffled.slice(last, last + 1));
      shuffled.splice(last, 1, ...displaced);
    }
    return shuffled;
  };
}
