import { MOST_ITERATIONS } from '../scene/timeline/record.ts';
import { checkCount, Swarm } from './SwarmHandle.ts';
import type { LabHandle } from './hostTypes.ts';
import type { Lab } from '../lab/Lab.ts';

export function handleOf(lab: Lab): LabHandle {
  const { run, player } = lab;
  return {
    swarm: new Swarm({
      get engine() {
        return run.engine;
      },
      step() {
        run.step();
        player.frames.request();
      },
      set: (settings) => void lab.set(settings),
    }),
    play: () => player.play(),
    pause: () => player.pause(),
    step(count = 1) {
      const from = lab.scene().page.iteration!;
      checkCount('step', count, MOST_ITERATIONS - from);
      player.pause();
      return player.seek(from + count);
    },
    seek(iteration) {
      checkCount('iteration', iteration, MOST_ITERATIONS);
      return player.seek(iteration);
    },
    set: (settings) => lab.set(settings),
  };
}
