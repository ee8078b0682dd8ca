// The outer optimizers. Each searches the unit square for the point of least cost.

import { finish } from '../../core/task.ts';
import { startEngine } from '../../scene/parts.ts';
import { movesInSlices } from '../../analysis/nextMove.ts';
import { pow } from '../../core/math/exponential.ts';
import { Random, seedState } from '../../core/math/random.ts';
import { clamp, row } from '../../core/math/vectors.ts';
import { resolveSettings } from '../../scene/settings/resolve.ts';
import type { MapPoint } from './plan.ts';

export const TUNER_STEPS = 60;
const OUTER_PARTICLES = 10;
const TUNER_STREAM = 2;
/** Pedersen's γ = 3 in two dimensions: six failures halve the range. */
const SHRINK = pow(2, -1 / 6);

export type Tuner = (
  seed: number,
  measure: (points: readonly MapPoint[]) => Promise<number[]>,
) => Promise<void>;

/** Local unimodal sampling (Pedersen and Chipperfield 2010). A try outside is put on the edge. */
const lus: Tuner = async (seed, measure) => {
  const random = new Random(seedState(seed, TUNER_STREAM));
  let best: MapPoint = [random.next(), random.next()];
  let [bestCost] = await measure([best]);
  for (let step = 1, range = 1; step < TUNER_STEPS; step++) {
    const near = (x: number): number => clamp(x + random.between(-range, range), 0, 1);
    const point: MapPoint = [near(best[0]), near(best[1])];
    const [cost] = await measure([point]);
    if (cost < bestCost) [best, bestCost] = [point, cost];
    else range *= SHRINK;
  }
};

/** Basic PSO. Under synchronous update, all of an iteration's points are known before any is measured. */
const pso: Tuner = async (seed, measure) => {
  const known = new Map<string, number>();
  const objective = (point: number[]): number => known.get(String(point)) ?? NaN;
  const settings = resolveSettings({
    objective,
    lower: 0,
    upper: 1,
    particles: OUTER_PARTICLES,
    update: 'sync',
    startVelocity: 'half-diff',
    seed,
  });
  async function learn(positions: number[][]): Promise<void> {
    const costs = await measure(positions.map(([across, up]): MapPoint => [across, up]));
    positions.forEach((position, k) => known.set(String(position), costs[k]));
  }
  const { position } = startEngine(settings).state;
  await learn(Array.from({ length: OUTER_PARTICLES }, (_, i) => row(position, i, 2)));
  for (
    const engine = startEngine(settings);
    engine.state.evaluations < TUNER_STEPS;
    engine.step()
  ) {
    await learn(
      finish(movesInSlices(engine, () => true, Infinity)).map(({ newPosition }) => newPosition),
    );
  }
};

export const TUNERS = { lus, pso };
