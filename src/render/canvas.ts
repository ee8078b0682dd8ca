import { FONT } from './palette.ts';
import { corners, type Pen, type Point, type Raster, type Style } from './pen.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
  /** Device pixels in one CSS pixel. */
  readonly density: number;
}

/** Clears the canvas, sized for the screen's density, and returns a context in CSS pixels. */
export function freshContext(canvas: HTMLCanvasElement, size: Size): CanvasRenderingContext2D {
  const width = Math.round(size.width * size.density);
  const height = Math.round(size.height * size.density);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d')!;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(size.density, size.density);
  return context;
}

/** A raster is copied to a canvas once, however often it is drawn. */
const canvases = new WeakMap<Raster, HTMLCanvasElement>();

function canvasOf(raster: Raster): HTMLCanvasElement {
  if (!canvases.has(raster)) {
    const { width, height, pixels } = raster;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width, height);
    canvas.getContext('2d')!.putImageData(image, 0, 0);
    canvases.set(raster, canvas);
  }
  return canvases.get(raster)!;
}

export function canvasPen(context: CanvasRenderingContext2D): Pen {
  context.lineCap = 'round';
  context.lineJoin = 'round';
  let fading = 1;

  function trace(points: readonly Point[]): void {
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
  }

  function paint({ fill, stroke, width = 1, dash, opacity = 1 }: Style): void {
    context.globalAlpha = opacity * fading;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width;
      if (dash) context.setLineDash([...dash]);
      context.stroke();
      if (dash) context.setLineDash([]);
    }
    context.globalAlpha = 1;
  }

  return {
    line(points, style) {
      trace(points);
      paint(style);
    },
    polygon(points, style) {
      trace(points);
      context.closePath();
      paint(style);
    },
    rings(rings, style) {
      context.beginPath();
      for (const ring of rings)
        ring.forEach(([x, y], k) => context[k === 0 ? 'moveTo' : 'lineTo'](x, y));
      paint(style);
    },
    circle([x, y], radius, style) {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      paint(style);
    },
    text(text, [x, y], { fill, halo, size, align = 'start', bold, italic }) {
      context.font = `${italic ? 'italic ' : ''}${bold ? 650 : 400} ${size}px ${FONT}`;
      context.fillStyle = fill;
      context.textAlign = align === 'middle' ? 'center' : align;
      context.textBaseline = 'middle';
      if (halo)
        Object.assign(context, { strokeStyle: halo, lineWidth: size / 4 }).strokeText(text, x, y);
      context.fillText(text, x, y);
    },
    within(box, draw) {
      context.save();
      trace(corners(box));
      context.clip();
      draw();
      context.restore();
    },
    faded(opacity, draw) {
      const before = fading;
      fading *= opacity;
      draw();
      fading = before;
    },
    image({ left, top, width, height }, paintRaster) {
      const raster = paintRaster(context.getTransform().a);
      context.drawImage(canvasOf(raster), left, top, width, height);
    },
  };
}
