import { frameOf } from '../../../src/render/viewport.ts';

export const canvasOf = (page, layer) => page.locator(`canvas[data-layer=${layer}]`).first();

/** Maps a point of the plane to the plot's own pixels, and to the page's. The box is ±`reach`. */
export async function plotMap(page, reach) {
  const box = await canvasOf(page, 'swarm').boundingBox();
  const { left, top, width } = frameOf({ ...box, left: 0, top: 0 }, 1, false);
  const onCanvas = ([x, y]) => [
    left + ((x + reach) / (2 * reach)) * width,
    top + ((reach - y) / (2 * reach)) * width,
  ];
  return {
    onCanvas,
    onPage: (point) => onCanvas(point).map((value, k) => value + [box.x, box.y][k]),
  };
}

/** The colours, as #rrggbb or "clear", at these CSS pixels of a canvas. */
export const coloursAt = (canvas, points) =>
  canvas.evaluate((element, wanted) => {
    const { data, width } = element
      .getContext('2d')
      .getImageData(0, 0, element.width, element.height);
    const density = width / element.clientWidth;
    return wanted.map(([x, y]) => {
      const at = 4 * (Math.floor(y * density) * width + Math.floor(x * density));
      return data[at + 3] === 0
        ? 'clear'
        : `#${[0, 1, 2].map((k) => data[at + k].toString(16).padStart(2, '0')).join('')}`;
    });
  }, points);

/** How many pixels of a canvas have exactly this colour. */
export const countColour = (canvas, colour) =>
  canvas.evaluate((element, hex) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    const [r, g, b] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      count += data[at] === r && data[at + 1] === g && data[at + 2] === b && data[at + 3] === 255;
    return count;
  }, colour);

export const imageOf = (canvas) => canvas.evaluate((element) => element.toDataURL());

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}
