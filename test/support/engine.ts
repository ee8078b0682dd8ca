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

/** Makes the generator give these numbers, over and over. */
export function scriptRandom(engine, ...numbers) {
  let used = 0;
  engine.random.fill = (target) =>
    target.forEach((_, k) => (target[k] = numbers[used++ % numbers.length]));
}
