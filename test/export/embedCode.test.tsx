import { expect, test } from 'vitest';
import { elementCode, frameCode } from '../../src/export/embedCode.ts';
import { offlineHtml } from '../../src/export/html.ts';
import { readLink, readPairs, writeLink } from '../../src/scene/link/link.ts';
import { HOSTILE } from '../lab/support.ts';

const ADDRESS = 'https://example.org/lab/index.html?id=1&copy=2#old';
const SCENE = {
  run: {
    settings: { formula: 'x + y', phiP: 2 },
    changes: [{ iteration: 3, settings: { omega: 0 } }],
  },
  page: {
    title: `${HOSTILE}\r\n`,
    controls: ['play'],
    swarms: [{ label: '"><b>;:' }, { phiG: 1 }],
  },
};

const parse = (html) => new DOMParser().parseFromString(html, 'text/html');
const elementsOf = (code) => [...parse(`<body>${code}`).body.querySelectorAll('*')];

test('the frame is one element on one line, and opens the scene as an embed', () => {
  const code = frameCode(ADDRESS, { ...SCENE, page: { ...SCENE.page, present: true } }, 500);
  const [frame, ...others] = elementsOf(code);
  expect([frame.localName, frame.title, frame.height, others]).toEqual([
    'iframe',
    SCENE.page.title,
    '500',
    [],
  ]);
  expect(code).not.toMatch(/[\r\n]/);
  // A lazy frame can miss the printing of its page.
  expect(frame.hasAttribute('loading')).toBe(false);
  expect(frame.src).toContain('index.html?id=1&copy=2#v=1&');
  expect(readLink(new URL(frame.src))).toEqual({
    scene: { ...SCENE, page: { ...SCENE.page, embed: true } },
    errors: [],
  });
});

test('the element’s attributes hold the scene, and its script lies beside the lab', () => {
  const [script, element, ...others] = elementsOf(elementCode(ADDRESS, SCENE));
  expect([script.src, element.localName, others]).toEqual([
    'https://example.org/lab/pso-lab.js',
    'pso-lab',
    [],
  ]);
  expect(element.getAttribute('phi-p')).toBe('2');
  expect(readPairs([...element.attributes].map(({ name, value }) => [name, value]))).toEqual({
    scene: SCENE,
    errors: [],
  });
});

test('the offline file keeps its title and scene as text', () => {
  const page = parse(offlineHtml('start()', writeLink(SCENE), `</title>${HOSTILE}`));
  expect(page.title).toBe(`</title>${HOSTILE}`);
  expect([...page.querySelectorAll('script, img')].map(({ textContent }) => textContent)).toEqual([
    'start()',
  ]);
  expect(readLink({ hash: page.getElementById('pso-lab').dataset.scene }).scene).toEqual(SCENE);
});
