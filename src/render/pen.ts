export type Point = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Style {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface TextStyle {
  readonly fill: string;
  /** Outlines the letters in this colour, for a busy ground. */
  readonly halo?: string;
  readonly size: number;
  readonly align?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** Pixels row by row, each a word as ImageData holds it. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array<ArrayBuffer>;
}

/** What figures are drawn with, so that the screen and an exported SVG share their code. */
export interface Pen {
  line(points: readonly Point[], style: Style): void;
  polygon(points: readonly Point[], style: Style): void;
  /** One shape of several outlines. One that runs the other way round is a hole. */
  rings(rings: readonly (readonly Point[])[], style: Style): void;
  circle(centre: Point, radius: number, style: Style): void;
  /** The point is level with the middle of the letters. */
  text(text: string, at: Point, style: TextStyle): void;
  within(box: Box, draw: () => void): void;
  faded(opacity: number, draw: () => void): void;
  /** Only a pen that draws pixels has this. It tells `paint` how many of them one unit holds. */
  image?(box: Box, paint: (density: number) => Raster): void;
}

export const corners = ({ left, top, width, height }: Box): Point[] => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

export const grown = ({ left, top, width, height }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const isInside = ([x, y]: Point, { left, top, width, height }: Box): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** The margins are the top, right, bottom and left ones, in pixels before the theme's scale. */
export const inset = (
  box: Box,
  [top, right, bottom, left]: readonly number[],
  scale: number,
): Box => ({
  left: box.left + left * scale,
  top: box.top + top * scale,
  width: Math.max(10, box.width - (left + right) * scale),
  height: Math.max(10, box.height - (top + bottom) * scale),
});

export const boxAround = ([x, y]: Point, half: number): Box =>
  grown({ left: x, top: y, width: 0, height: 0 }, half);

export const squareAt = (centre: Point, half: number): Point[] => corners(boxAround(centre, half));

export const drawSegment = (pen: Pen, from: Point, to: Point, style: Style): void =>
  pen.line([from, to], style);

/** The pixel at a share of the frame's width from its left, and of its height from its foot. */
export const pointIn = (frame: Box, across: number, up: number): Point => [
  frame.left + across * frame.width,
  frame.top + (1 - up) * frame.height,
];
