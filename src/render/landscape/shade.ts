import type { Pausable } from '../../core/task.ts';
import { mix, pixelOf } from '../colour.ts';
import { groundColour, type Palette } from '../palette.ts';
import type { Raster } from '../pen.ts';
import { eachRow } from '../work.ts';
import { interpolate } from './grid.ts';
import type { Relief } from './relief.ts';

const TINTS_PER_BAND = 16;
const LINE_SHADES = 8;
const LINE_OPACITY = 0.3;
/** Ripples are shown at part of their contrast, so that the landscape stays quieter than the marks. */
export const RIPPLE_CONTRAST = 0.5;
export const HATCH_SPACING = 8;

/** For each tint, its colour under no contour line, a little of one, and so on up to a full one. */
function shadeTable(palette: Palette, bands: number): Int32Array {
  const table = new Int32Array((bands * TINTS_PER_BAND + 1) * LINE_SHADES);
  for (let tint = 0; tint <= bands * TINTS_PER_BAND; tint++) {
    const ground = groundColour(palette, tint / TINTS_PER_BAND, bands);
    for (let k = 0; k < LINE_SHADES; k++) {
      const line = (LINE_OPACITY * k) / (LINE_SHADES - 1);
      table[tint * LINE_SHADES + k] = pixelOf(mix(ground, palette.contour, line));
    }
  }
  return table;
}

const shadeTables = new WeakMap<Palette, Int32Array[]>();

/** A table takes milliseconds to make, and nearly all landscapes have the same number of bands. */
function keptShadeTable(palette: Palette, bands: number): Int32Array {
  if (!shadeTables.has(palette)) shadeTables.set(palette, []);
  return (shadeTables.get(palette)![bands] ??= shadeTable(palette, bands));
}

/**
 * Gives the pixel for a column and a row of the relief, or 0 where f is undefined: its band's
 * colour, darkened near a contour. `lineReach` is half the width of a line, in cells.
 */
export function shaderOf(
  { cells, levels, shape, ripples, slope, crispness }: Relief,
  palette: Palette,
  lineReach: number,
): (x: number, y: number) => number {
  const bands = levels.thresholds.length + 1;
  const shades = keptShadeTable(palette, bands);
  return (x, y) => {
    const level = interpolate(shape, cells, x, y);
    if (Number.isNaN(level)) return 0;
    const nearest = ((y + 0.5) | 0) * (cells + 1) + ((x + 0.5) | 0);
    const crisp = crispness[nearest];
    const band = Math.min(level | 0, bands - 1);
    const ripple = ripples[nearest] === 0 ? 0 : RIPPLE_CONTRAST * interpolate(ripples, cells, x, y);
    const shown = level + crisp * (band + 0.5 - level) + ripple;
    const tint = (Math.max(0, Math.min(bands, shown)) * TINTS_PER_BAND + 0.5) | 0;
    const gap = Math.min(band > 0 ? level - band : 1e9, band < bands - 1 ? band + 1 - level : 1e9);
    const reach = slope[nearest] * lineReach;
    const line = gap < reach ? (LINE_SHADES - 0.01) * crisp * (1 - gap / reach) : 0;
    return shades[tint * LINE_SHADES + (line | 0)];
  };
}

/** Filled contours, pixel by pixel. Unlike tracing polygons, it takes no longer for a rugged landscape. */
export function* shadeRelief(
  relief: Relief,
  palette: Palette,
  side: number,
  density: number,
): Pausable<Raster> {
  const pixels = new Int32Array(side * side);
  const [blank, hatch] = [pixelOf(palette.panel), pixelOf(palette.edge)];
  const hatchSpacing = Math.round(HATCH_SPACING * density);
  const cellsPerPixel = relief.cells / side;
  const shade = shaderOf(relief, palette, cellsPerPixel * (0.5 + 0.45 * density));
  yield* eachRow(side, (y) => {
    for (let x = 0; x < side; x++) {
      pixels[y * side + x] =
        shade((x + 0.5) * cellsPerPixel, (y + 0.5) * cellsPerPixel) ||
        ((x + y) % hatchSpacing < density ? hatch : blank);
    }
  });
  return { width: side, height: side, pixels };
}
