import { keepPosition, remember, setMemory } from './memories.ts';
import { rowOf } from './population.ts';
import { sameItems } from './settings/declaration.ts';
import type { Swarm } from './Swarm.ts';
import type { Task } from './task.ts';

/** Evaluates the scattered particles, and gives each its first personal best. */
export function* takeFirstLook(swarm: Swarm & { evaluate(particle: number): void }): Task<void> {
  const { state, settings } = swarm;
  for (let i = 0; i < settings.particles; i++) {
    keepPosition(swarm, i);
    yield 0;
  }
  state.recordPosition.set(rowOf(swarm, state.position, 0));
  for (let i = 0; i < state.size; i++) {
    swarm.evaluate(i);
    // A given best stands even where the position is better, since an exercise starts from it.
    const best = settings.startBests?.[i];
    if (best && !sameItems(best, Array.from(rowOf(swarm, state.position, i))))
      setMemory(swarm, i, best, swarm.measure(best));
    else remember(swarm, i);
    yield i / state.size;
  }
}
