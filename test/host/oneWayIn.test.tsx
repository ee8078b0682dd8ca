import { render } from '@testing-library/react';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import '../support/dom.tsx';
import { resultOf } from '../../src/core/settings/result.ts';
import { readAddress } from '../../src/host/address.ts';
import { defineElement } from '../../src/host/element.tsx';
import { createSwarm } from '../../src/host/library.ts';
import { answerParent } from '../../src/host/messages.ts';
import { PsoLab } from '../../src/host/react.tsx';
import { EmbeddedLab } from '../../src/lab/EmbeddedLab.ts';
import { Lab } from '../../src/lab/Lab.ts';
import { openPasted } from '../../src/lab/openFile.ts';
import { checkScene } from '../../src/scene/checkScene.ts';
import { readLink } from '../../src/scene/link/link.ts';
import { sceneOf } from '../../src/scene/scene.ts';

vi.mock('../../src/ui/ShadowLab.tsx', () => ({ ShadowLab: () => null }));
vi.mock('../../src/lab/EmbeddedLab.ts', () => ({
  EmbeddedLab: vi.fn<(parsed: unknown) => object>(function (parsed) {
    return { lab: new Lab(parsed), update() {} };
  }),
}));

const BARE = { scene: sceneOf({}), errors: [] };
const codesIn = ({ errors }) => errors.map(({ code }) => code);
const thrownBy = (call) => [resultOf(call).error?.code];
const lastEmbedded = () => codesIn(vi.mocked(EmbeddedLab).mock.lastCall[0]);
const opened = (file) => [openPasted(new Lab(BARE), JSON.stringify({ version: 1, ...file }))?.code];
const asPair = ([key, value]) => `${key}=${encodeURIComponent(value)}`;

const WAYS_IN = {
  link: (settings) => codesIn(readLink({ hash: Object.entries(settings).map(asPair).join('&') })),
  file: (settings) => opened({ format: 'pso-lab-run', settings }),
  lesson: (settings) => opened({ format: 'pso-lab-lesson', steps: [{ settings }] }),
  set: (settings) => thrownBy(() => new Lab(BARE).set(settings)),
  sceneOf: (settings) => thrownBy(() => sceneOf(settings)),
  attributes(settings) {
    defineElement(null, undefined);
    const element = document.createElement('pso-lab');
    for (const [key, value] of Object.entries(settings)) element.setAttribute(key, value);
    element.pause();
    return lastEmbedded();
  },
  props(settings) {
    render(<PsoLab {...settings} />);
    return lastEmbedded();
  },
  async message(value) {
    const posted = [];
    const parent = { postMessage: (message) => posted.push(message) };
    const frame = Object.assign(new EventTarget(), { parent });
    answerParent(new Lab(BARE), frame);
    const data = { type: 'pso-lab', action: 'set', value };
    frame.dispatchEvent(Object.assign(new Event('message'), { data, source: parent }));
    await setImmediate();
    return [posted.at(-1).code];
  },
};

const OF_THE_RUN = [
  ['expected-number', { omega: 'fast' }],
  ['expected-whole-number', { particles: 0 }],
  ['expected-option', { topology: 'pentagram' }],
  ['not-used', { algorithm: 'bare-bones', vmax: 0.5 }],
  ['unsuited-algorithm', { algorithm: 'binary' }],
  ['unsuited-dimensions', { problem: 'beale', dimensions: 3 }],
  ['wrong-length', { shift: [1, 2, 3] }],
  ['bounds-reversed', { lower: 9 }],
  ['needs-budget', { omegaEnd: 0.4 }],
  ['unclosed-bracket', { formula: '(x' }],
  ['too-few-cities', { problem: 'tsp', data: '0,0\n1,1' }],
];

const OF_THE_PAGE = [
  ['expected-whole-number', { iteration: -1 }],
  ['no-such-particle', { inspect: 30 }],
  ['expected-axes', { axes: [1, 3] }],
];

describe.each(Object.entries(WAYS_IN))('through %s', (_, give) => {
  it.each([...OF_THE_RUN, ...OF_THE_PAGE])('%s is the code for %j', async (code, settings) => {
    expect(await give(settings)).toEqual([code]);
  });
});

it.each(OF_THE_RUN)('the library gives the same %s', (code, settings) => {
  expect(thrownBy(() => createSwarm(settings))).toEqual([code]);
});

it.each([-1, 2.5, 1e12, NaN, '7'])('an iteration of %s in the history is refused', (value) => {
  const window = {
    location: { hash: 'iteration=3' },
    history: { state: { psoLabIteration: value } },
  };
  const parsed = readAddress(window, BARE);
  expect([parsed.scene.page.iteration, codesIn(parsed)]).toEqual([3, ['expected-whole-number']]);
});

it('`set` keeps copies of the lists that it is given', () => {
  const lab = new Lab(BARE);
  const given = { shift: [1, 2], layers: ['links'], swarms: [{ omega: 0.1 }, { omega: 0.2 }] };
  const before = structuredClone(given);
  void lab.set(given);
  given.shift[0] = given.layers[0] = given.swarms[0].omega = NaN;
  const { settings, page } = lab.store.getState();
  expect({ ...settings, ...page }).toMatchObject(before);
});

it('a scene keeps copies of the lists in its changes', () => {
  const list = [1, 2];
  const changes = [
    { iteration: 1, settings: { shift: list } },
    { iteration: 2, particle: 0, position: list },
  ];
  const before = structuredClone(changes);
  const { scene } = checkScene({}, changes);
  list.fill(NaN);
  expect(scene.run.changes).toEqual(before);
});

it('a list with holes in it, and changes that are no list, are refused', () => {
  const withHole = Object.assign([], { 1: 2 });
  const placement = { iteration: 1, particle: 0, position: withHole };
  expect(codesIn(checkScene({ axes: withHole }, [placement]))).toEqual([
    'expected-axes',
    'expected-position',
  ]);
  expect(codesIn(checkScene({}, 5))).toEqual(['expected-changes']);
});

it.each(['a&', 'changes=x;'])('reading %s over and over stops after 5,000 errors', (start) => {
  const parsed = readLink({ hash: `seed=7&${start}${start.slice(-2).repeat(20_000)}` });
  expect(parsed.errors).toHaveLength(5001);
  expect([parsed.errors[0].code, parsed.scene.run.settings]).toEqual([
    'too-many-errors',
    { seed: 7 },
  ]);
});
