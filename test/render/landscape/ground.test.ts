import { expect, test } from 'vitest';
import { pixelOf } from '../../../src/render/colour.ts';
import { curveOf } from '../../../src/render/landscape/curve.ts';
import { paintGround } from '../../../src/render/landscape/ground.ts';
import { sliceOf } from '../../../src/render/landscape/slice.ts';
import { groundColours, LIGHT } from '../../../src/render/palette.ts';
import { wholeBox } from '../../../src/render/viewport.ts';
import { finish } from '../../../src/core/task.ts';
import { start } from '../../support/engine.ts';
import { THEME } from '../support/scenes.ts';

const SIDE = 200;

function groundOf(settings, side = SIDE) {
  const engine = start(settings);
  const request = {
    slice: sliceOf(engine, [0, 1]),
    view: wholeBox(engine.landscape, [0, 1]),
    side,
    density: 1,
    theme: THEME,
  };
  const { raster, levels } = finish(paintGround(request, finish(paintGround(request, null))));
  const pixelAt = (x, y) => raster.pixels[y * side + x];
  return { levels, pixelAt, redAt: (x, y) => pixelAt(x, y) & 255 };
}

const span = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);
const spreadOf = (values) => Math.max(...values) - Math.min(...values);

test('a smooth landscape has the colour of its band at each point, with y upwards', () => {
  const { levels, pixelAt } = groundOf({ formula: '(x - 2)^2 + 3 (y + 1)^2', lower: -5, upper: 5 });
  const colours = groundColours(LIGHT, levels.thresholds.length + 1).map(pixelOf);
  const bandAt = (column, row) => {
    const [x, y] = [(column + 0.5) / 20 - 5, 5 - (row + 0.5) / 20];
    return levels.thresholds.filter((edge) => (x - 2) ** 2 + 3 * (y + 1) ** 2 >= edge).length;
  };
  const clear = span(0, 40)
    .flatMap((row) => span(0, 40).map((column) => [5 * column, 5 * row]))
    .filter(([x, y]) =>
      [
        [-2, 0],
        [2, 0],
        [0, -2],
        [0, 2],
      ].every(([dx, dy]) => bandAt(x + dx, y + dy) === bandAt(x, y)),
    );
  expect(clear.length).toBeGreaterThan(900);
  expect(clear.filter(([x, y]) => pixelAt(x, y) !== colours[bandAt(x, y)])).toEqual([]);
});

// The ramp spans 128 steps of red. Sampled once for each pixel, each of these would swing through it all.
test.each([0.31, 0.5, 0.98, 1, 1.03, 1.5, 2, 2.1])(
  'a wave of %f pixels is averaged to an even ground',
  (period) => {
    const { redAt } = groundOf({ formula: `sin(2 pi x / ${period}) + 0 y`, lower: 0, upper: SIDE });
    const columns = span(0, SIDE).map(
      (x) => span(0, SIDE).reduce((sum, y) => sum + redAt(x, y), 0) / SIDE,
    );
    expect(spreadOf(columns)).toBeLessThan(13);
    expect(spreadOf(span(20, 180).map((x) => redAt(x, 100)))).toBeLessThan(26);
  },
);

test('the slope under such a wave still shows', () => {
  const { redAt } = groundOf({ formula: `sin(97 x) sin(89 y) + x / 20`, lower: 0, upper: SIDE });
  const reds = [20, 60, 100, 140, 180].map((x) => redAt(x, 100));
  expect(reds).toEqual(reds.toSorted((a, b) => b - a));
  expect(spreadOf(reds)).toBeGreaterThan(64);
});

test('ripples that the pixels can show are kept, evenly and without contour lines', () => {
  const { redAt } = groundOf({ formula: 'cos(2 pi x / 8.5) + 0 y', lower: 0, upper: SIDE });
  const row = span(0, SIDE).map((x) => redAt(x, 100));
  const peaks = span(1, SIDE - 1).filter((x) => row[x] > row[x - 1] && row[x] >= row[x + 1]);
  // The minima of the wave lie at 4.25, 12.75 … 191.25, and the last at 199.75 is on the edge.
  expect(peaks.map((x) => Math.round((x + 0.5 - 4.25) / 8.5) + 0)).toEqual(span(0, 23));
  expect(spreadOf(row)).toBeGreaterThan(32);
});

test('Easom’s needle survives at a phone’s size', () => {
  const { redAt } = groundOf({ problem: 'easom' }, 250);
  // (π, π) in a box of ±100.
  expect(redAt(128, 121) - redAt(20, 20)).toBeGreaterThan(64);
});

test('a curve fills the band of a wave that is finer than its pixels', () => {
  const engine = start({ formula: 'sin(160 pi x)', dimensions: 1, lower: 0, upper: 10 });
  const { points } = curveOf(sliceOf(engine, [0, 0]), [0, 10, 0, 10]);
  for (const from of span(0, 50)) {
    const values = points.filter(([x]) => Math.floor(5 * x) === from).map(([, f]) => f);
    expect(spreadOf(values)).toBeGreaterThan(1.9);
  }
});
