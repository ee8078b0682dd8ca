import type { Swarm } from '../../../../core/Swarm.ts';
import { restartParticle, rowOf } from '../../../../core/population.ts';

/**
 * Restarts a particle at `point`, with a velocity uniform in ± `speeds`. It forgets its best unless
 * it is the leader, whose best is the swarm's. Does nothing once the budget is spent.
 */
export function relaunch(
  swarm: Swarm,
  particle: number,
  point: Float64Array,
  speeds: Float64Array,
): void {
  if (!swarm.canEvaluate()) return;
  if (particle === swarm.state.leader) swarm.place(particle, point);
  else restartParticle(swarm, particle, point);
  const v = rowOf(swarm, swarm.state.velocity, particle);
  for (let d = 0; d < v.length; d++) v[d] = swarm.random.between(-speeds[d], speeds[d]);
}

/** The velocity cap of each coordinate, or the box's width where that is less. */
export const launchSpeeds = ({ speedCap, landscape }: Swarm): Float64Array =>
  landscape.lower.map((_, d) => Math.min(speedCap[d], landscape.width(d)));
