import { mix } from './colour.ts';

/** Every colour of the product. The page's style sheet receives them as custom properties. */
export interface Palette {
  readonly paper: string;
  readonly panel: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly edge: string;
  readonly inertia: string;
  readonly own: string;
  readonly social: string;
  readonly chance: string;
  readonly extra1: string;
  readonly extra2: string;
  readonly extra3: string;
  readonly warning: string;
  readonly stable: string;
  /** The ring round a mark that parts it from the ground. */
  readonly halo: string;
  readonly contour: string;
  readonly groundBest: string;
  readonly groundMiddle: string;
  readonly groundWorst: string;
}

export const LIGHT: Palette = {
  paper: '#ffffff',
  panel: '#f1f4f6',
  ink: '#1b2430',
  muted: '#586577',
  line: '#dfe4e9',
  edge: '#8792a0',
  inertia: '#7646b8',
  own: '#0a69b2',
  social: '#bc470a',
  chance: '#0b7560',
  extra1: '#c2187a',
  extra2: '#6b6b00',
  extra3: '#586577',
  warning: '#b3261e',
  stable: '#9fd0bd',
  halo: '#ffffff',
  contour: '#46666f',
  groundBest: '#fffdec',
  groundMiddle: '#c0d3d0',
  groundWorst: '#7f9fa9',
};

export const DARK: Palette = {
  paper: '#11171e',
  panel: '#1c2530',
  ink: '#eef2f6',
  muted: '#a2afbf',
  line: '#2b3643',
  edge: '#68778a',
  inertia: '#c9a7ff',
  own: '#6cc0ff',
  social: '#ffa45e',
  chance: '#5fe0bd',
  extra1: '#ff8fc8',
  extra2: '#e3e35e',
  extra3: '#a2afbf',
  warning: '#ff9d94',
  stable: '#2b6a55',
  halo: '#0c1116',
  contour: '#a9c9c9',
  groundBest: '#5c7d74',
  groundMiddle: '#2c4852',
  groundWorst: '#141e2a',
};

const LIGHT_SERIES = ['#1b2430', '#c2255c', '#0b7560', '#8a6100', '#3b4fd0', '#7a3e1d', '#0b7285'];
const DARK_SERIES = ['#eef2f6', '#ff8fb8', '#5fe0bd', '#ffd75e', '#9dabff', '#e0a583', '#6fdcee'];

/** Colours that tell groups or compared swarms apart. A shape or a dash always repeats them. */
export const seriesColour = (palette: Palette, index: number): string =>
  (palette === DARK ? DARK_SERIES : LIGHT_SERIES)[index % LIGHT_SERIES.length];

export const FONT =
  '"PSO Lab Sans", Inter, system-ui, -apple-system, "Segoe UI", Arial, sans-serif';

/** The colour at a level from 0 to `bands`. A band has that of its middle. Lightness alone carries the order. */
export function groundColour(palette: Palette, level: number, bands: number): string {
  const share = bands > 1 ? Math.max(0, Math.min(1, (level - 0.5) / (bands - 1))) : 0.5;
  return share < 0.5
    ? mix(palette.groundBest, palette.groundMiddle, 2 * share)
    : mix(palette.groundMiddle, palette.groundWorst, 2 * share - 1);
}

/** One colour for each band of the landscape, best first. */
export const groundColours = (palette: Palette, bands: number): string[] =>
  Array.from({ length: bands }, (_, band) => groundColour(palette, band + 0.5, bands));

/** A lit surface needs a brighter ground than a dark map has, or its shadows would be the page. */
export const surfacePalette = (palette: Palette): Palette =>
  palette === DARK
    ? {
        ...DARK,
        groundBest: '#bcd3b8',
        groundMiddle: '#62949a',
        groundWorst: '#44668c',
        contour: '#10202b',
      }
    : palette;
