import { isBetter } from '../../core/isBetter.ts';
import type { Network } from '../../core/network.ts';

/** A network in which each particle has `degree` fixed neighbours. Repeats do no harm. */
export function fixedNetwork(
  size: number,
  degree: number,
  neighboursOf: (particle: number) => number[],
): Network {
  const table = new Int32Array(size * degree);
  for (let i = 0; i < size; i++) {
    const neighbours = neighboursOf(i);
    for (let k = 0; k < degree; k++) table[i * degree + k] = neighbours[k];
  }
  return {
    informants(particle) {
      const heard = [particle];
      for (let k = particle * degree; k < (particle + 1) * degree; k++) {
        if (heard.includes(table[k])) continue;
        // For so few, inserting each in its place is much faster than sorting.
        let place = heard.length;
        for (; place > 0 && heard[place - 1] > table[k]; place--) heard[place] = heard[place - 1];
        heard[place] = table[k];
      }
      return heard;
    },
    guide(particle, bestCost) {
      // In a tie a particle trusts itself, then the neighbour listed first.
      let guide = particle;
      for (let k = particle * degree; k < (particle + 1) * degree; k++) {
        if (isBetter(bestCost[table[k]], bestCost[guide])) guide = table[k];
      }
      return guide;
    },
  };
}
