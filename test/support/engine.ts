import { withoutPause } from '../../src/core/task.ts';
import { Engine } from '../../src/core/Engine.ts';
import { resolveSettings } from '../../src/scene/settings/resolve.ts';
import { startEngine } from '../../src/scene/parts.ts';

export const start = (settings = {}) => startEngine(resolveSettings(settings));

export function steps(engine, count) {
  for (let k = 0; k < count; k++) engine.step();
  return engine;
}

/** All that a later iteration can depend on. */
export function stateOf(engine) {
  const { state, random, noise } = engine.save();
  return { state, random, noise };
}

/** Makes the generator give these numbers, over and over. Moves are then watched, since the tuned rule would not ask. */
export function scriptRandom(engine, ...numbers) {
  let used = 0;
  const { random } = engine;
  random.next = () => numbers[used++ % numbers.length];
  random.fill = (target) => target.forEach((_, k) => (target[k] = random.next()));
  engine.step = (observer = { trace: [], reached() {} }) =>
    Engine.prototype.step.call(engine, observer);
}

/** Takes the normal numbers from `next`, so that they use up none of the uniform ones. */
export function scriptNormal({ random }, next) {
  random.normal = next;
  random.fillNormal = (target) => target.forEach((_, k) => (target[k] = next()));
}

/** What the algorithm does at the end of an iteration. */
export function runAfter(engine) {
  const rules = engine.algorithm.rules(engine, engine.settings, engine.state.algorithmMemory);
  withoutPause(withoutPause(rules).after());
}
