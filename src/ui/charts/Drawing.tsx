import { createElement, useId, type ReactNode } from 'react';
import type { Pen } from '../../render/pen.ts';
import { drawSvg, type SvgNode } from '../../render/svgPen.ts';

const elementOf = ({ name, attributes, content }: SvgNode, key = 0): ReactNode =>
  createElement(
    name,
    { ...attributes, key },
    typeof content === 'object' ? content.map(elementOf) : content,
  );

/** Whatever `draw` draws, as part of an SVG on the page. */
export function Drawing({ draw }: { draw(pen: Pen): void }): ReactNode {
  const id = useId().replace(/\W/g, '');
  return (
    <g className="drawing" aria-hidden>
      {elementOf(drawSvg(draw, id))}
    </g>
  );
}
