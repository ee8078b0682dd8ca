import { FONT } from '../palette.ts';
import type { Pen } from '../pen.ts';
import { drawSvg, type SvgNode } from '../svgPen.ts';

/** Characters that XML forbids are dropped; those that it reserves are escaped. */
const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const attributeName = (key: string): string =>
  key === 'viewBox' ? key : key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function markup({ name, attributes, content }: SvgNode): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${attributeName(key)}="${escapeXml(String(value))}"`,
  );
  const opening = `<${name}${written.join('')}`;
  if (content === undefined) return `${opening}/>`;
  const inner =
    typeof content === 'string' ? escapeXml(content) : `\n${content.map(markup).join('\n')}\n`;
  return `${opening}>${inner}</${name}>`;
}

/** The text of an SVG file with whatever `draw` draws. */
export const writeSvg = (
  width: number,
  height: number,
  title: string,
  draw: (pen: Pen) => void,
): string =>
  markup({
    name: 'svg',
    attributes: {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      fontFamily: FONT,
    },
    content: [{ name: 'title', attributes: {}, content: title }, drawSvg(draw)],
  });
