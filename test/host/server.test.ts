import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { PsoLab } from '../../src/host/react.tsx';

test('on a server, <PsoLab> is an empty box', () => {
  const props = {
    problem: 'ackley',
    autoplay: true,
    labUrl: '/lab/',
    className: 'figure',
    style: { height: 400 },
  };
  expect(typeof document).toBe('undefined');
  expect(renderToString(createElement(PsoLab, props))).toBe(
    '<div class="figure" style="height:400px"></div>',
  );
});
