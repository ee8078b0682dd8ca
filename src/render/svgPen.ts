import type { Pen, Point, Style } from './pen.ts';

/** An SVG element. Attributes are in camel case, as React takes them. */
export interface SvgNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly content?: string | readonly SvgNode[];
}

const short = (value: number): number => Math.round(value * 100) / 100;
const pathOf = (points: readonly Point[]): string =>
  `M${points.map((point) => point.map(short).join(' ')).join('L')}`;

const paint = ({ fill = 'none', stroke, width, dash, opacity }: Style): SvgNode['attributes'] => ({
  fill,
  stroke,
  strokeWidth: width,
  strokeDasharray: dash?.map(short).join(' '),
  opacity,
});

/** Whatever `draw` draws, as one group. `id` keeps its clip paths apart from others in a document. */
export function drawSvg(draw: (pen: Pen) => void, id = 'clip'): SvgNode {
  let nodes: SvgNode[] = [];
  let clips = 0;
  function add(name: string, given: SvgNode['attributes'], content?: SvgNode['content']): void {
    const rounded = Object.entries(given).map(([key, value]) => [
      key,
      typeof value === 'number' ? short(value) : value,
    ]);
    nodes.push({ name, attributes: Object.fromEntries(rounded), content });
  }
  function group(attributes: SvgNode['attributes'], drawInside: () => void, name = 'g'): void {
    const outer = nodes;
    const inner = (nodes = []);
    drawInside();
    nodes = outer;
    add(name, attributes, inner);
  }
  const path = (d: string, style: Style): void => add('path', { d, ...paint(style) });

  const pen: Pen = {
    line: (points, style) => points.length > 0 && path(pathOf(points), style),
    polygon: (points, style) => points.length > 0 && path(`${pathOf(points)}Z`, style),
    rings: (rings, style) =>
      rings.length > 0 && path(rings.map((ring) => `${pathOf(ring)}Z`).join(''), style),
    circle: ([cx, cy], r, style) => add('circle', { cx, cy, r, ...paint(style) }),
    text(text, [x, y], { fill, halo, size, align, bold, italic }) {
      const type = {
        x,
        y: y + 0.35 * size,
        fontSize: size,
        textAnchor: align,
        fontWeight: bold ? 'bold' : undefined,
        fontStyle: italic ? 'italic' : undefined,
      };
      if (halo) add('text', { ...type, ...paint({ stroke: halo, width: size / 4 }) }, text);
      add('text', { ...type, fill }, text);
    },
    within({ left, top, width, height }, drawInside) {
      const clip = `${id}${clips++}`;
      group({ id: clip }, () => add('rect', { x: left, y: top, width, height }), 'clipPath');
      group({ clipPath: `url(#${clip})` }, drawInside);
    },
    faded: (opacity, drawInside) => group({ opacity }, drawInside),
  };
  group({ strokeLinecap: 'round', strokeLinejoin: 'round' }, () => draw(pen));
  return nodes[0];
}
