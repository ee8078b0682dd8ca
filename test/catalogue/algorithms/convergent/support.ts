import { start } from '../../../support/engine.ts';

/** Turns each pair of coordinates by the angle whose cosine is 0.6. */
export const turned = (flat, sine = 0.8) =>
  Array.from(flat, (x, k) => 0.6 * x + sine * (k % 2 ? flat[k - 1] : -flat[k + 1]));

const valley = ([x, y]) => (x - 1) ** 2 + 10 * (y + 2) ** 2;

/** A swarm in a valley, and its image under a linear `map` in the image of that valley. */
export function withImage(settings, map, unmap, offset = 0) {
  const shared = { ...settings, particles: 6, walls: 'none' };
  const plain = start({ ...shared, objective: valley });
  const image = start({ ...shared, objective: (x) => valley(unmap(x.map((xi) => xi - offset))) });
  const place = (flat) => map(flat).map((x) => x + offset);
  Object.assign(image.state, plain.save().state);
  image.state.position.set(place(plain.state.position));
  image.state.bestPosition.set(place(plain.state.bestPosition));
  image.state.velocity.set(map(plain.state.velocity));
  return { plain, image, place };
}

export const withTurnedCopy = (settings) => withImage(settings, turned, (x) => turned(x, -0.8));
