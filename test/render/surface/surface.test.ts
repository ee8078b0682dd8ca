import { expect, test } from 'vitest';
import { pixelOf } from '../../../src/render/colour.ts';
import { sliceOf } from '../../../src/render/landscape/slice.ts';
import { DARK, LIGHT } from '../../../src/render/palette.ts';
import { FIRST_ORBIT } from '../../../src/render/surface/orbit.ts';
import {
  drawSurface,
  ontoSurface,
  paintSurface,
} from '../../../src/render/surface/paintSurface.ts';
import { drawSwarm } from '../../../src/render/swarm/marks.ts';
import { wholeBox } from '../../../src/render/viewport.ts';
import { finish } from '../../../src/core/task.ts';
import { readAxes, record, textsOf } from '../support/recording.ts';
import { boxOf, THEME, pictureAt } from '../support/scenes.ts';

const SIZE = { ...boxOf(400, 320), density: 1 };
const FROM_SOUTH = { azimuth: 0, elevation: 0.3 };

function surfaceOf(link, { orbit = FIRST_ORBIT, palette = LIGHT, size = SIZE } = {}) {
  const picture = pictureAt(link);
  const { engine, axes } = picture;
  const request = {
    slice: sliceOf(engine, axes),
    view: wholeBox(engine.landscape, axes),
    orbit,
    size,
    theme: { ...THEME, palette },
  };
  const scene = finish(paintSurface(request, true, null));
  const project = ontoSurface(scene);
  const pixelAt = ([x, y]) =>
    scene.raster.pixels[Math.floor(2 * y) * scene.raster.width + Math.floor(2 * x)];
  return { picture, scene, project, pixelAt, drawn: record((pen) => drawSurface(pen, scene)) };
}

const lightnessOf = (pixel) => ((pixel & 255) + ((pixel >> 8) & 255) + ((pixel >> 16) & 255)) / 3;

test.each(['min', 'max'])('the corner beside the height axis stands at its f (%s)', (goal) => {
  const { drawn, project } = surfaceOf(`formula=x%2B2y&goal=${goal}`);
  // From the first viewpoint, the leftmost corner is (−5, 5).
  expect(project([-5, 5])[1]).toBeCloseTo(readAxes(drawn).up(5), 0);
  expect(readAxes(drawn).up(5)).toBeLessThan(readAxes(drawn).up(0));
});

test('the floor’s ticks lie straight under the places that they name', () => {
  const { drawn, project } = surfaceOf('formula=x%2By&lower=0,10&upper=8,18');
  for (const [text, position] of [
    ['2', [2, 10]],
    ['6', [6, 10]],
    ['12', [0, 12]],
    ['16', [0, 16]],
  ]) {
    const label = textsOf(drawn).find((one) => one.text === text && one.style.align === 'middle');
    expect(Math.abs(label.points[0][0] - project(position)[0])).toBeLessThan(14);
  }
});

test('a ridge hides what lies behind it, and a mark there is faded', () => {
  const { picture, project } = surfaceOf('formula=exp(-y^2)%2B0x&layers=none', {
    orbit: FROM_SOUTH,
  });
  expect(
    [
      [0, -2],
      [0, 0],
      [0, 2],
    ].map((at) => project(at).isHidden),
  ).toEqual([false, false, true]);
  const dots = record((pen) => drawSwarm(pen, picture, project, SIZE, THEME)).filter(
    ({ kind }) => kind === 'circle',
  );
  const { position } = picture.engine.state;
  expect(dots.map(({ opacity }) => opacity < 0.5)).toEqual(
    dots.map((_, i) => project(position, 2 * i).isHidden),
  );
  expect(dots.some(({ opacity }) => opacity < 0.5)).toBe(true);
});

test.each([
  ['light', LIGHT],
  ['dark', DARK],
])('in the %s theme a hill has a lit side, and stands out from the page', (_, palette) => {
  const { project, pixelAt } = surfaceOf('formula=exp(-x^2/4)%2B0y', {
    orbit: FROM_SOUTH,
    palette,
  });
  const [left, right] = [-1.5, 1.5].map((x) => lightnessOf(pixelAt(project([x, 0]))));
  expect(left).toBeGreaterThan(1.3 * right);
  for (const lightness of [left, right])
    expect(Math.abs(lightness - lightnessOf(pixelOf(palette.paper)))).toBeGreaterThan(25);
});

test('Ackley keeps its ripples on a laptop', () => {
  const { project } = surfaceOf('problem=ackley', { size: { ...boxOf(680, 580), density: 1 } });
  const riseAt = (x) =>
    project([x + 0.5, 20.5])[1] + project([x - 0.5, 19.5])[1] - 2 * project([x, 20])[1];
  // Each crest stands 2.35 above its pit, which is about 16 pixels here.
  for (const x of [-25, -10, 7, 22]) expect(-riseAt(x) / 2).toBeGreaterThan(8);
});
