import { onTestFinished, vi } from 'vitest';
import { Lab } from '../../src/lab/Lab.ts';
import { sceneOf } from '../../src/scene/scene.ts';

/**
 * Replaces frames, timers and the clock for this test. Each look at the clock costs a little time,
 * so that work which is sliced by time comes in the same slices on any machine.
 */
export function fakeFrames() {
  const waiting = new Map();
  let [lastId, spent] = [0, 0];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 });
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + (spent += 0.1));
  vi.stubGlobal('requestAnimationFrame', (draw) => waiting.set(++lastId, draw) && lastId);
  vi.stubGlobal('cancelAnimationFrame', (id) => waiting.delete(id));
  onTestFinished(() => {
    clock.mockRestore();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  return {
    waiting,
    /** Draws `count` frames, each `gap` ms after the last. */
    draw(count = 1, gap = 20) {
      for (let frame = 0; frame < count; frame++) {
        vi.advanceTimersByTime(gap);
        const due = [...waiting.values()];
        waiting.clear();
        for (const draw of due) draw(Date.now());
      }
    },
  };
}

export const parsedSceneOf = (settings) => ({ scene: sceneOf(settings), errors: [] });

export function openLab(settings = {}) {
  const frames = fakeFrames();
  const lab = new Lab(parsedSceneOf(settings));
  // As the plot does when it appears.
  lab.player.frames.request();
  return { lab, frames, run: lab.run, player: lab.player, state: lab.store.getState };
}

export const particlesOf = (swarm) =>
  Array.from({ length: swarm.size }, (_, k) => swarm.particle(k));

export const HOSTILE = `</script><img src=x onerror="alert('&amp;')">`;
