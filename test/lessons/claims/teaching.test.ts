import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stabilityOf } from '../../../src/analysis/stability.ts';
import { builtInLesson } from '../../../src/lessons/builtIn.ts';
import { readLink } from '../../../src/scene/link/link.ts';
import { scriptRandom, start } from '../../support/engine.ts';
import { experiment, phase, sceneFrom, steps, swarmsOf } from './support.ts';

const guide = readFileSync('docs/teaching.md', 'utf8');
const linksIn = (text) =>
  Array.from(text.matchAll(/`(#[^`]+=[^`]+)`/g), ([, hash]) => readLink({ hash }));

/** The scene that an exercise links to, once it is seen that its answer gives these figures. */
function exercise(number, ...figures) {
  const [question, answer] = ['## Exercises', '## Answers'].map((heading) =>
    guide
      .split(heading)[1]
      .split(/^\d\. /m)
      [number].replace(/\s+/g, ' '),
  );
  for (const figure of figures) expect(answer).toContain(figure);
  const scene = linksIn(question)[0]?.scene;
  return scene && sceneFrom({ ...scene.run.settings, ...scene.page });
}

test('every link opens without an error, at a step that exists', () => {
  const links = linksIn(guide);
  expect(links.flatMap(({ errors }) => errors)).toEqual([]);
  const places = links.map(({ scene }) => scene.page).filter(({ lesson }) => lesson);
  expect(places.length).toBeGreaterThan(0);
  expect(places.filter(({ lesson, step }) => !builtInLesson(lesson)?.steps[step - 1])).toEqual([]);
});

test('1: the move by hand', () => {
  exercise(1, '1 + 2 + 4 = 7', 'x = 8', 'p stays at 3');
  const swarm = start({
    formula: '(x - 5)^2',
    dimensions: 1,
    lower: 0,
    upper: 10,
    particles: 2,
    startLower: 0,
    startUpper: 0,
    omega: 0.5,
    phiP: 2,
    phiG: 2,
  });
  swarm.place(0, [3]);
  swarm.place(0, [1]);
  swarm.place(1, [5]);
  swarm.state.velocity[0] = 2;
  scriptRandom(swarm, 0.5);
  swarm.step();
  expect([swarm.state.velocity[0], swarm.state.position[0], swarm.state.bestPosition[0]]).toEqual([
    7, 8, 3,
  ]);
});

test('2: the guides on a ring', () => {
  exercise(2, '5, 2, 2, 2, 3, 5');
  const swarm = start({ topology: 'ring', particles: 6 });
  swarm.state.bestCost.set([9, 8, 1, 5, 7, 6]);
  swarm.state.leader = 2;
  expect([0, 1, 2, 3, 4, 5].map((i) => swarm.guide(i))).toEqual([5, 2, 2, 2, 3, 5]);
});

test('3: the limit of order-2 stability', () => {
  // By hand: 24 × 0.75 / 4.5 = 4, and 24 × 0.19 / 2.5 = 1.824.
  const scene = exercise(3, 'φ < 2 ', 'φ < 0.912', 'diverges');
  const holds = (omega, phi) => stabilityOf({ omega, phiP: phi, phiG: phi }).order2;
  expect([holds(0.5, 1.999), holds(0.5, 2.001)]).toEqual([true, false]);
  expect([holds(0.9, 0.911), holds(0.9, 0.913)]).toEqual([true, false]);
  expect(swarmsOf(scene, 200)).toHoldAsARule((swarm) => phase(swarm) === 'diverged');
});

test('4: the cost of 100 iterations', () => {
  const scene = exercise(4, '3,030', '6,030');
  const cost = (patch) => steps(start({ ...scene.run, ...patch }), 100).state.evaluations;
  expect([cost({}), cost({ reevaluate: true })]).toEqual([3030, 6030]);
});

test('5: success on Tripod', async () => {
  const { summaries, wins } = await experiment(
    exercise(5, '53 of 100', '88 of 100', '43–62%', '80–93%'),
  );
  expect(summaries.map(({ successes }) => successes)).toEqual([53, 88]);
  // scipy.stats.binomtest(k, 100).proportion_ci(method='wilson')
  expect(
    summaries.flatMap(({ successInterval }) => successInterval.map((end) => Math.round(100 * end))),
  ).toEqual([43, 62, 80, 93]);
  expect(wins).toEqual(['1>0']);
});

test('6: the better inertia depends on the dimensions', async () => {
  const scene = exercise(6, '0.1 wins in 2', '0.7 in 30');
  expect((await experiment(scene)).wins).toEqual(['0>1']);
  expect((await experiment(scene, { dimensions: 30 })).wins).toEqual(['1>0']);
});
