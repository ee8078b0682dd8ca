import { expect, it } from 'vitest';
import { TEXTBOOK_RULE } from '../../../src/catalogue/algorithms/own/own.ts';
import { Lab } from '../../../src/lab/Lab.ts';
import { raceScene } from '../../../src/lab/ruleRace.ts';
import { plainEnglish } from '../../../src/locales/plainEnglish.ts';
import { describeRun } from '../../../src/render/figure/describeRun.ts';
import { readLink } from '../../../src/scene/link/link.ts';
import { resolveSettings } from '../../../src/scene/settings/resolve.ts';
import { settingsWith, titlesOf } from '../../../src/scene/variants.ts';
import { start } from '../../support/engine.ts';

const PLAIN = 'k=2;v=v+max(k,g-x)';
const SPACED = 'k = 2;\nv = t < 3 ? v + k : 1e+2';

function read(hash) {
  const { scene, errors } = readLink({ hash });
  expect(errors).toEqual([]);
  return scene;
}

it('reads a rule that is typed into a link by hand, wherever it stands', () => {
  expect(read(`rule=${PLAIN}`).run.settings).toEqual({ rule: PLAIN });
  expect(read(`swarms=rule:${PLAIN};topology:ring;same`).page.swarms).toEqual([
    { rule: PLAIN },
    { topology: 'ring' },
    {},
  ]);
  expect(read(`algorithm=own&changes=3:rule:${PLAIN};5:omega:1`).run.changes).toEqual([
    { iteration: 3, settings: { rule: PLAIN } },
    { iteration: 5, settings: { omega: 1 } },
  ]);
});

it('reads a rule that a program has encoded, with + for a space', () => {
  expect(read(String(new URLSearchParams({ rule: SPACED }))).run.settings.rule).toBe(SPACED);
  const swarms = 'rule:v = v + 1e+2;same';
  expect(read(String(new URLSearchParams({ swarms }))).page.swarms[0].rule).toBe('v = v + 1e+2');
});

it('opens the rest of a link whose rule cannot be used', () => {
  for (const hash of ['rule=v=q&seed=4', 'rule=v=g&problem=knapsack&seed=4']) {
    const { scene, errors } = readLink({ hash });
    expect([scene.run.settings.seed, scene.run.settings.rule, errors.length]).toEqual([
      4,
      undefined,
      1,
    ]);
  }
});

it.each([
  [
    [`k = 0.1\nv = k*v`, `k = 0.3\nv = k*v`],
    ['k = 0.1', 'k = 0.3'],
  ],
  [
    ['# Calm\nv = v/2', '% Wild\nv = 2v'],
    ['Calm', 'Wild'],
  ],
  [
    [TEXTBOOK_RULE, `${TEXTBOOK_RULE} - 0.1*(mean(x) - x)`],
    [TEXTBOOK_RULE, '… - 0.1*(mean(x) - x)'],
  ],
])('names the swarms of %j by what differs', (rules, titles) => {
  const variants = rules.map((rule) => ({ rule }));
  const swarms = variants.map((variant) => resolveSettings(settingsWith({}, variant)));
  expect(titlesOf(variants, swarms).map(plainEnglish)).toEqual(titles);
});

it('names the swarm without a rule by its algorithm', () => {
  const variants = [{}, { rule: 'v = g - x' }];
  const swarms = variants.map((variant) => resolveSettings(variant));
  expect(titlesOf(variants, swarms).map(plainEnglish)).toEqual(['Basic PSO', 'v = g - x']);
});

it('gives a figure the rule, and only the coefficients that it reads', () => {
  const engine = start({ rule: '# calm\nk = 2\nv = w*v/k' });
  expect(plainEnglish(describeRun(engine))).toMatch(/^ω = 0.7298, k = 2; v = w\*v\/k, topology/);
});

it('races a rule against the usual coefficients, on the same problem and topology', () => {
  const lab = new Lab(readLink({ hash: `rule=${PLAIN}&omega=0.2&topology=ring&dimensions=10` }));
  const { run, page } = raceScene(lab, { own: 'A', standard: 'B' });
  lab.dispose();
  const shared = { topology: 'ring', dimensions: 10 };
  expect(page.swarms.map((one) => resolveSettings(settingsWith(run.settings, one)))).toMatchObject([
    { ...shared, algorithm: 'own', rule: PLAIN, omega: 0.2 },
    { ...shared, algorithm: 'basic', omega: 0.7298 },
  ]);
  expect(page.budget).toBe(10_000);
});
