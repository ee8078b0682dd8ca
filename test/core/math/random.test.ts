import { mean, variance } from 'd3-array';
import { expect, it } from 'vitest';
import { inBall, randomStep } from '../../../src/core/math/ball.ts';
import { normalFrom } from '../../../src/core/math/normal.ts';
import { Random, seedState } from '../../../src/core/math/random.ts';

// Sampling errors are allowed four standard errors.
const N = 20_000;
function draw(one, count = N) {
  const random = new Random(seedState(1));
  return Array.from({ length: count }, () => one(random));
}
const trueWithChance = (chance) => (flags) =>
  Math.abs(mean(flags, Number) - chance) < 4 * Math.sqrt((chance * (1 - chance)) / flags.length);

it('gives the outputs of xoshiro128** from the state 1, 2, 3, 4', () => {
  // From Blackman and Vigna's recurrence, worked in Python's unbounded integers.
  const random = new Random([1, 2, 3, 4]);
  expect(Array.from({ length: 10 }, () => random.next() * 2 ** 32)).toEqual([
    11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849, 3729100597,
    4258142804,
  ]);
});

it('gives the same numbers in bulk, and across a save', () => {
  const random = new Random(seedState(1));
  const [first, second] = [new Float64Array(7), new Float64Array(5)];
  random.fill(first);
  new Random(random.save()).fill(second);
  expect([...first, ...second]).toEqual(draw((one) => one.next(), 12));
});

it('gives the same normal numbers in bulk', () => {
  const bulk = new Float64Array(N);
  new Random(seedState(1)).fillNormal(bulk);
  expect([...bulk]).toEqual(draw((one) => one.normal()));
});

it('gives the same normal numbers in bulk with a uniform one after each', () => {
  const [normals, uniforms] = [new Float64Array(150), new Float64Array(150)];
  const random = new Random(seedState(1));
  random.fillNormal(normals, uniforms);
  const pairs = draw((one) => [one.normal(), one.next()], 150);
  expect([...normals].map((normal, k) => [normal, uniforms[k]])).toEqual(pairs);
  expect(random.next()).toBe(draw((one) => one.next(), 451).at(-1));
});

/** A generator whose next two numbers are these. The factors are the inverses of 9 and 5 modulo 2³². */
function giving(first: number, second: number): Random {
  const [b, next] = [first, second].map((u) => {
    const rotated = Math.imul(u * 2 ** 32, 0x38e38e39);
    return Math.imul((rotated >>> 7) | (rotated << 25), 0xcccccccd);
  });
  return new Random([0, b, b ^ next, 1]);
}

it('makes the same normal numbers in bulk at the edges of every power of two', () => {
  const edges = Array.from({ length: 33 }, (_, k) => 2 ** k)
    .flatMap((power) => [power, Math.floor(power * Math.SQRT2)])
    .flatMap((whole) => [whole - 1, whole, whole + 1].map((one) => one / 2 ** 32))
    .filter((x) => x > 0 && x <= 1);
  for (const turn of [0, 0.125, 0.5 - 2 ** -32, 0.5, 1 - 2 ** -32]) {
    const normals = edges.map((x) => {
      const one = new Float64Array(1);
      giving(1 - x, turn).fillNormal(one);
      return one[0];
    });
    expect(normals).toEqual(edges.map((x) => normalFrom(1 - x, turn)));
  }
});

it('gives each seed and stream a state of its own', () => {
  const seeds = [0, 1, -1, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1, 1 - 2 ** 53];
  expect(
    new Set(seeds.flatMap((seed) => [0, 1].map((stream) => seedState(seed, stream).join()))).size,
  ).toBe(16);
});

it('starts neighbouring seeds independently', () => {
  const firsts = Array.from({ length: N }, (_, seed) => new Random(seedState(seed)).next());
  expect(firsts.map((u) => u < 0.3)).toSatisfy(trueWithChance(0.3));
  expect(firsts.slice(1).map((u, k) => u < 0.5 === firsts[k] < 0.5)).toSatisfy(trueWithChance(0.5));
});

it('draws standard normal numbers', () => {
  const numbers = draw((random) => random.normal());
  expect(Math.abs(mean(numbers))).toBeLessThan(4 / Math.sqrt(N));
  expect(Math.abs(variance(numbers) - 1)).toBeLessThan(4 * Math.sqrt(2 / N));
  expect(numbers.map((z) => Math.abs(z) > 1.959964)).toSatisfy(trueWithChance(0.05));
});

it('draws each order of three equally often', () => {
  const orders = draw((random) => random.permutation(3).join(''));
  for (const order of ['012', '021', '102', '120', '201', '210'])
    expect(orders.map((one) => one === order)).toSatisfy(trueWithChance(1 / 6));
});

it('draws steps of the length asked for, and points evenly through a ball', () => {
  expect(Math.hypot(...randomStep(new Random(seedState(1)), 3, new Float64Array(5)))).toBeCloseTo(
    3,
    12,
  );
  const radii = draw(
    (random) => Math.hypot(...inBall(random, Float64Array.of(4, 4, 4), 2).map((x) => x - 4)),
    5000,
  );
  expect(Math.max(...radii)).toBeLessThanOrEqual(2);
  expect(radii.map((radius) => radius < 1)).toSatisfy(trueWithChance(1 / 8));
});
