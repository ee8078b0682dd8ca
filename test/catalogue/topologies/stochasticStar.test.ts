import { mean } from 'd3-array';
import { expect, it } from 'vitest';
import { start } from '../../support/engine.ts';

/** For each coordinate of one iteration, 1 if the social term was there. */
function heard(starAudibility) {
  const trace = [];
  const engine = start({ topology: 'stochastic-star', starAudibility, dimensions: 200 });
  engine.step({ trace, reached: () => false });
  return trace.map((note) => Number(note.r_g > 0));
}

it('is always heard at P = 1, and never at P = 0', () => {
  expect([mean(heard(1)), mean(heard(0))]).toEqual([1, 0]);
});

it('masks each coordinate of a move by itself, with chance 1 − P', () => {
  const mask = heard(0.3);
  // The standard error of 6,000 draws is 0.006.
  expect(Math.abs(mean(mask) - 0.3)).toBeLessThan(0.02);
  expect(new Set(mask.slice(0, 200)).size).toBe(2);
});

it('is refused by an algorithm that has no such term to mask', () => {
  expect(() => start({ topology: 'stochastic-star', algorithm: 'spso-2011' })).toThrow(/masks/);
});
