import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Run } from '../../../src/scene/timeline/Run.ts';
import { readLink, settingsOf, writeLink } from '../../../src/scene/link/link.ts';
import { allSettings } from '../../../src/scene/scene.ts';
import { plainEnglish } from '../../../src/locales/plainEnglish.ts';

const read = (address) => readLink(new URL(`https://example.org/${address}`));

const LINK =
  'v=1&formula=x%5E2%20%2B%20y&shift=1,-2&topology=ring&iteration=40&title=A%20%26%20B' +
  '&changes=20:omega:0.5:phiP:2;30:particle-3:1.2,-0.4';
const SCENE = {
  run: {
    settings: { formula: 'x^2 + y', shift: [1, -2], topology: 'ring' },
    changes: [
      { iteration: 20, settings: { omega: 0.5, phiP: 2 } },
      { iteration: 30, particle: 3, position: [1.2, -0.4] },
    ],
  },
  page: { iteration: 40, title: 'A & B' },
};

test('a link is readable, has a version, and leaves out the page’s defaults', () => {
  expect(writeLink({ ...SCENE, page: { ...SCENE.page, theme: 'auto' } })).toBe(LINK);
});

test.each([
  ['as written', `#${LINK}`],
  ['HTML-escaped', `#${LINK.replaceAll('&', '&amp;')}`],
  ['HTML-escaped twice', `#${LINK.replaceAll('&', '&amp;amp;')}`],
  ['with numeric entities', `#${LINK.replaceAll('&', '&#038;')}`],
  ['form-encoded', `#${new URLSearchParams(LINK)}`],
  ['in the query, among foreign parameters', `?utm_source=mail&${LINK}&fbclid=x`],
  ['in the query and HTML-escaped', `?${LINK.replaceAll('&', '&amp;')}`],
  ['after a query that it overrides', `?topology=wheel#${LINK}`],
  ['after a host’s own v', `?v=20240901#${LINK}`],
  ['after a router’s prefix', `#/?${LINK}&`],
])('a link opens the same run %s', (_, address) => {
  expect(read(address)).toEqual({ scene: SCENE, errors: [] });
});

test.each([
  ['formula=x+y', { formula: 'x+y' }],
  ['formula=x^2+y^2&formula2=x+y', { formula: 'x^2+y^2', formula2: 'x+y' }],
  ['formula=x+*+y', { formula: 'x * y' }],
  ['title=Week+3&target=1e+3', { title: 'Week 3', target: 1000 }],
  ['title=100%', { title: '100%' }],
  ['PHI-P=0,7&omega=−0.3&seed=0', { phiP: 0.7, omega: -0.3, seed: 0 }],
  ['topology=Von%20Neumann&autoplay', { topology: 'von-neumann', autoplay: true }],
])('%s, typed by hand, is understood', (typed, settings) => {
  const { scene, errors } = read(`#${typed}`);
  expect([settingsOf(scene), errors]).toEqual([settings, []]);
});

test.each(['', '#', '?utm_source=mail', '?v=2'])('"%s" describes no scene', (address) => {
  expect(read(address)).toBeNull();
});

test.each([
  ['particles=1e9', /^particles cannot be "1e9".*200,000/],
  ['iteration=1e12', /^iteration cannot be "1e12"/],
  ['omega=', /^omega cannot/],
  ['omega=1e999', /^omega cannot/],
  ['topology=von-neu', /^topology cannot.*von-neumann/],
  ['colour=red', /^colour .*no such setting/],
  ['__proto__=1', /^__proto__ .*no such setting/],
  ['lower=99', /^lower .*below upper/],
  ['formula=sin(x', /^formula .*character/],
  ['algorithm=binary', /^algorithm .*continuous/],
  ['ringRadius=3', /^ringRadius .*left out/],
  ['inspect=30', /^inspect .*0 to 29/],
  ['axes=1,3', /^axes/],
  ['swarms=seed:1;seed:2', /^swarms .*share/],
  ['v=2', /^v is "2".*version 1/],
  ['changes=5:omega', /^A change/],
  ['changes=5:particles:9', /^particles .*throughout a run/],
  ['changes=-1:omega:1', /^The iteration of a change/],
  ['changes=5:particle-30:0,0', /^The particle .*0 to 29/],
  ['changes=5:particle-3:0', /^The position .*2 numbers/],
])('%s gives a notice, and the rest applies', (damage, notice) => {
  const { scene, errors } = read(`#problem=ackley&${damage}&seed=7`);
  expect({ scene, errors: errors.map(plainEnglish) }).toEqual({
    scene: { run: { settings: { problem: 'ackley', seed: 7 }, changes: [] }, page: {} },
    errors: [expect.stringMatching(notice)],
  });
});

test('a bad change leaves those before and after it', () => {
  const { scene, errors } = read('#changes=5:omega:1;6:omega:x;4:omega:2;7:phiP:0');
  expect(scene.run.changes.map(({ iteration }) => iteration)).toEqual([5, 7]);
  expect(errors).toHaveLength(2);
});

test('a link that is cut off anywhere keeps every whole setting, and runs', () => {
  for (let end = 1; end < LINK.length; end++) {
    const { scene } = read(`#${LINK.slice(0, end)}`);
    const whole = LINK.slice(0, end)
      .split('&')
      .slice(1, -1)
      .map((pair) => pair.split('=')[0]);
    expect(settingsOf(scene)).toMatchObject(
      Object.fromEntries(whole.map((key) => [key, settingsOf(SCENE)[key]])),
    );
    expect(new Run(scene.run).step()).toBe(true);
  }
});

test('a link beyond the limit is not read', () => {
  expect(read(`#title=${'a'.repeat(1e6)}`).errors.map(plainEnglish)).toEqual([
    expect.stringContaining('1,000,000'),
  ]);
});

test('whatever a link holds, what is kept of it is a valid scene', () => {
  const pair = fc
    .constantFrom(...Object.keys(allSettings).slice(0, 32), 'algorithm', 'topology', 'problem')
    .chain((key) => {
      const values = allSettings[key].type.options?.map(({ id }) => id) ?? [
        '',
        'off',
        '0',
        '1',
        '3',
        '-9',
        '1,2',
        '%',
        'x3',
      ];
      return fc.constantFrom(...values).map((value) => `${key}=${value}`);
    });
  fc.assert(
    fc.property(fc.array(pair, { minLength: 1, maxLength: 12, size: 'max' }), (pairs) => {
      expect(read(`#${writeLink(read(`#${pairs.join('&')}`).scene)}`).errors).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});
