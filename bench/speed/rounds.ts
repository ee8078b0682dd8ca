/** One result for each round. */
export type Samples = readonly number[];

/**
 * Takes every measurement once in each round, so that a change in the machine's pace reaches all
 * alike. Gives the results of each, without those of the rounds that only warm up.
 */
export async function interleave<Result>(
  measurements: readonly ((round: number) => Promise<Result>)[],
  rounds: number,
  warmUps = 0,
): Promise<Result[][]> {
  const results = measurements.map((): Result[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [k, measure] of measurements.entries()) results[k].push(await measure(round));
  }
  return results.map((all) => all.slice(warmUps));
}

/** Round by round. */
export const ratios = (above: Samples, below: Samples): Samples =>
  above.map((value, round) => value / below[round]);
