import { expect, test } from 'vitest';
import { writeSvg } from '../../../src/render/figure/svgFile.ts';

const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
const namesIn = (svg) => [...svg.querySelectorAll('*')].map(({ localName }) => localName);

test.each([
  [
    '</text><script>alert(1)</script> &amp; ]]> "ω" 🐝',
    '</text><script>alert(1)</script> &amp; ]]> "ω" 🐝',
  ],
  ['a\0b\ud800c\uffffd', 'a b c d'],
])('%j stays text in well-formed XML', (text, shown) => {
  const svg = parse(
    writeSvg(10, 10, text, (pen) => pen.text(text, [0, 0], { fill: text, size: 10 })),
  );
  expect(namesIn(svg)).toEqual(['title', 'g', 'text']);
  expect([...svg.querySelectorAll('title, text')].map(({ textContent }) => textContent)).toEqual([
    shown,
    shown,
  ]);
  expect(svg.querySelector('text').getAttribute('fill')).toBe(shown);
});

test('shapes are rounded and clipped, and empty ones left out', () => {
  const svg = parse(
    writeSvg(10, 10, '', (pen) =>
      pen.within({ left: 1, top: 2, width: 3, height: 4 }, () => {
        pen.line([], { stroke: 'red' });
        pen.polygon(
          [
            [0, 0],
            [1 / 3, 2],
          ],
          { stroke: 'red' },
        );
      }),
    ),
  );
  expect(namesIn(svg)).toEqual(['title', 'g', 'clipPath', 'rect', 'g', 'path']);
  expect(svg.querySelector('g g').getAttribute('clip-path')).toBe(
    `url(#${svg.querySelector('[id]').id})`,
  );
  expect(svg.querySelector('path').getAttribute('d')).toBe('M0 0L0.33 2Z');
});
