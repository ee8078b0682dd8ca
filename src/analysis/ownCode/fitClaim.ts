// Estimates the coefficients from the moves. Where both pulls point the same way, what is left of a
// step without ω v must point that way too, which bounds ω. The longest pulls then give φ_p and φ_g.

import type { Pausable } from '../../core/task.ts';
import { inertiaAt } from './claim.ts';
import { mayBeCapped, wallAt, type Moves } from './moves.ts';
import type { Targets } from './targets.ts';
import type { Account } from './Reach.ts';
import type { Claim } from './verdict.ts';

const [MIN_INERTIA, INERTIA_STEP, INERTIA_STEPS] = [-0.2, 0.0025, 640];
const FALLS = Array.from({ length: 19 }, (_, k) => 0.05 * (k + 1));
const MAX_SAMPLES = 20_000;
const MIN_SAMPLES = 30;
const MAX_PULL = 4.5;

/** One coordinate of a free move, turned so that the step without ω v can be read as upwards. */
interface Sample {
  readonly iteration: number;
  readonly step: number;
  readonly velocity: number;
  readonly blur: number;
  /** The ranges of p − x and of g − x. */
  readonly own: readonly [number, number];
  readonly guide: readonly [number, number];
}

function* samplesOf(moves: Moves, all: Iterable<Targets>, account: Account): Pausable<Sample[]> {
  const { x, error, dimensions, particles, caps, lengthCap, lengths, last } = moves;
  const frame = particles * dimensions;
  const stride = Math.ceil((last * frame) / MAX_SAMPLES);
  const samples: Sample[] = [];
  for (const { iteration, own, guide } of all) {
    for (let j = iteration % stride; iteration > 0 && j < frame; j += stride) {
      const [k, d] = [iteration * frame + j, j % dimensions];
      const [step, velocity] = [x[k + frame] - x[k], x[k] - x[k - frame]];
      const blur = error[k + frame] + 2 * error[k] + error[k - frame];
      const isFree =
        !wallAt(moves, k, d) &&
        !wallAt(moves, k + frame, d) &&
        !mayBeCapped(caps[d], Math.abs(step)) &&
        !mayBeCapped(lengthCap, lengths[Math.floor(k / dimensions)]);
      if (!isFree || Math.abs(velocity) < 20 * blur) continue;
      samples.push({
        iteration,
        step,
        velocity,
        blur,
        own: account.own === 'present' ? [0, 0] : [own.lower[j] - x[k], own.upper[j] - x[k]],
        guide: [guide.lower[j] - x[k], guide.upper[j] - x[k]],
      });
    }
    yield;
  }
  return samples;
}

/** The inertia at the start that the fewest samples contradict, if it falls by this much in all. */
function inertiaFor(
  samples: readonly Sample[],
  fall: number,
  end: number,
): { omega: number; contradictions: number } {
  const changes = new Int32Array(INERTIA_STEPS + 1);
  const placeOf = (omega: number): number =>
    Math.max(0, Math.min(INERTIA_STEPS, Math.round((omega - MIN_INERTIA) / INERTIA_STEP)));
  for (const { iteration, step, velocity, blur, own, guide } of samples) {
    const bound = step / velocity + (fall * (iteration + 0.5)) / end;
    const spare = (3 * blur) / Math.abs(velocity) + INERTIA_STEP + fall / end;
    const [noneDown, noneUp] = [
      Math.min(own[0], guide[0]) >= -blur,
      Math.max(own[1], guide[1]) <= blur,
    ];
    if (velocity > 0 ? noneDown : noneUp) changes[placeOf(bound + spare)]++;
    if (velocity > 0 ? noneUp : noneDown) {
      changes[0]++;
      changes[placeOf(bound - spare)]--;
    }
  }
  let [count, contradictions, from, to] = [0, Infinity, 0, 0];
  for (let k = 0; k < INERTIA_STEPS; k++) {
    count += changes[k];
    if (count < contradictions) [contradictions, from] = [count, k];
    if (count === contradictions) to = k;
  }
  // People choose round numbers, so the roundest in the range is the likeliest.
  const [low, high] = [from - 0.5, to + 1.5].map((k) => MIN_INERTIA + k * INERTIA_STEP);
  const rounded = [1, 2, 3].map((digits) => Number(((low + high) / 2).toFixed(digits)) + 0);
  return { omega: rounded.find((omega) => omega >= low && omega <= high)!, contradictions };
}

/** The largest value, but for a few that a wall may have caused, rounded up to a tenth. */
function ceilingOf(values: readonly number[], spareShare: number): number {
  const sorted = Float64Array.from(values).toSorted();
  const top = sorted[Math.floor((sorted.length - 1) * (1 - spareShare))] ?? 0;
  return Math.max(0, Math.ceil(10 * top) / 10);
}

/** Coefficients that may explain the moves under this account, with more or fewer odd moves set aside. */
export function* fitClaims(
  moves: Moves,
  targets: Iterable<Targets>,
  account: Account,
): Pausable<Claim[]> {
  const samples = yield* samplesOf(moves, targets, account);
  if (samples.length < MIN_SAMPLES) return [];
  const steady = inertiaFor(samples, 0, moves.end);
  let best = { ...steady, fall: 0 };
  for (const fall of FALLS) {
    const falling = inertiaFor(samples, fall, moves.end);
    const needed = Math.min(best.contradictions, 0.7 * steady.contradictions - 3);
    if (falling.contradictions < needed) best = { ...falling, fall };
    yield;
  }
  const omegaEnd = best.fall > 0 ? Number((best.omega - best.fall).toFixed(3)) : null;
  const inertial = { ...account.claim, omega: best.omega, omegaEnd };
  // What is left of each step, and the most that p − x and g − x can be in its direction.
  const pulls = samples.map(({ iteration, step, velocity, blur, own, guide }) => {
    const [inertia, slack] = inertiaAt(inertial, iteration, moves.end);
    const rest = step - inertia * velocity;
    const along = ([low, high]: Sample['own']): number => (rest > 0 ? high : -low);
    const size = Math.abs(rest) - blur - slack * Math.abs(velocity);
    return { size, blur, own: along(own), guide: along(guide) };
  });
  const claims = [0, 0.01, 0.05].map((spareShare): Claim => {
    const social = pulls.filter(({ own, guide, blur }) => own <= blur && guide > 10 * blur);
    const phiG = ceilingOf(
      social.map(({ size, guide }) => size / guide),
      spareShare,
    );
    const cognitive = pulls.filter(({ own, blur }) => own > 10 * blur);
    const phiP = ceilingOf(
      cognitive.map(({ size, own, guide }) => (size - phiG * Math.max(0, guide)) / own),
      spareShare / 4,
    );
    return { ...inertial, phiG, phiP: phiP > 0 ? phiP : account.claim.phiP };
  });
  return claims
    .filter(({ phiP, phiG }) => phiG > 0 && Math.max(phiP, phiG) <= MAX_PULL)
    .toReversed();
}
