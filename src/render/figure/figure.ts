import { fitted } from '../Labels.ts';
import { canvasPen, freshContext } from '../canvas.ts';
import { corners, type Box, type Pen } from '../pen.ts';
import type { Theme } from '../picture.ts';
import { writeSvg } from './svgFile.ts';

/** A drawing for export, which can become pixels or vectors. */
export interface Figure {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  draw(pen: Pen): void;
}

const SLIDE = { width: 1280, height: 720 };

/** A 16:9 figure with a heading and a line of small print. `draw` fills the box that is left. */
export function slide(
  title: string,
  smallPrint: string,
  theme: Theme,
  draw: (pen: Pen, box: Box) => void,
): Figure {
  const { palette } = theme;
  const room = SLIDE.width - 80;

  return {
    ...SLIDE,
    title,
    draw(pen) {
      pen.polygon(corners({ left: 0, top: 0, ...SLIDE }), { fill: palette.paper });
      pen.text(title, [40, 38], fitted(title, { fill: palette.ink, size: 28, bold: true }, room));
      pen.text(smallPrint, [40, 70], fitted(smallPrint, { fill: palette.muted, size: 16 }, room));
      draw(pen, { left: 30, top: 92, width: SLIDE.width - 60, height: SLIDE.height - 108 });
    },
  };
}

export const svgOf = ({ width, height, title, draw }: Figure): string =>
  writeSvg(width, height, title, draw);

export function paintFigure(
  figure: Figure,
  density: number,
  canvas = document.createElement('canvas'),
): HTMLCanvasElement {
  figure.draw(canvasPen(freshContext(canvas, { ...figure, density })));
  return canvas;
}
