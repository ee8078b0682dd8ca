import type { Network } from '../../core/network.ts';

/** A network in which each particle has `degree` fixed neighbours. Repeats do no harm. */
export function fixedNetwork(
  size: number,
  degree: number,
  neighboursOf: (particle: number) => number[],
): Network {
  const table = new Int32Array(size * degree);
  for (let i = 0; i < size; i++) table.set(neighboursOf(i), i * degree);
  return {
    informants(particle) {
      const neighbours = table.subarray(particle * degree, (particle + 1) * degree);
      return [...new Set([particle, ...neighbours])].toSorted((a, b) => a - b);
    },
    guide(particle, bestCost) {
      // In a tie a particle trusts itself, then the neighbour listed first.
      let guide = particle;
      for (let k = particle * degree; k < (particle + 1) * degree; k++) {
        if (bestCost[table[k]] < bestCost[guide]) guide = table[k];
      }
      return guide;
    },
  };
}
