import { start } from '../../../support/engine.ts';

/**
 * Particle 0 of two, in the given state. Particle 1 remembers g, and is its guide unless g is
 * left out.
 */
export function posed(algorithm, { x, v, p, g }, settings = {}) {
  const pair = { problem: 'sphere', topology: 'global', particles: 2, dimensions: x.length };
  const inOrder = algorithm === 'spso-2006' ? {} : { shuffleTurns: false };
  const engine = start({ algorithm, ...pair, ...inOrder, ...settings });
  const { state } = engine;
  state.position.set(x);
  state.velocity.set(v);
  state.bestPosition.set([...p, ...(g ?? p)]);
  state.bestCost.set(g ? [-1, -2] : [-2, -1]);
  state.leader = g ? 1 : 0;
  return engine;
}

/** The particles in the order of their turns in the next iteration, which is then made. */
export function turnsOf(engine) {
  const turns = [];
  engine.step({ trace: [], reached: (stage, i) => void (stage === 'ready' && turns.push(i)) });
  return turns;
}

/** The new velocity of particle 0, once the next iteration has been made. */
export function nextVelocity(engine) {
  engine.step();
  return Array.from(engine.state.velocity.subarray(0, engine.dimensions));
}
