/** Everything that `draw` draws, in order: `{ kind, points, text, style, opacity }`. */
export function record(draw) {
  const drawn = [];
  let opacity = 1;
  const add = (kind, points, style, more) => drawn.push({ kind, points, style, opacity, ...more });
  draw({
    line: (points, style) => add('line', points, style),
    polygon: (points, style) => add('polygon', points, style),
    rings: (rings, style) => rings.forEach((ring) => add('polygon', ring, style)),
    circle: (centre, radius, style) => add('circle', [centre], style, { radius }),
    text: (text, at, style) => add('text', [at], style, { text }),
    within: (_, inside) => inside(),
    faded(by, inside) {
      opacity *= by;
      inside();
      opacity /= by;
    },
  });
  return drawn;
}

export const textsOf = (drawn) => drawn.filter(({ kind }) => kind === 'text');

export const centreOf = ({ points }) =>
  [0, 1].map((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);

/** A label as a reader takes it: −1,500, 20k or 10⁻³. NaN for words. */
export function valueOf(label) {
  const power = /^10([⁻⁰¹²³⁴-⁹]+)$/.exec(label)?.[1].normalize('NFKD');
  const text = (power ? `1e${power}` : label).replaceAll('−', '-');
  return text ? Number(text.replaceAll(',', '').replace(/k$/, 'e3')) : NaN;
}

/** The pixel of a value, going by the first and the last label. Throws if another disagrees. */
function scaleThrough(labels, k, transform) {
  const pairs = labels.map(({ text, points }) => [transform(valueOf(text)), points[0][k]]);
  const [[from, start], [to, end]] = [pairs[0], pairs.at(-1)];
  const pixelOf = (value) => start + ((value - from) / (to - from)) * (end - start);
  if (pairs.length < 2 || pairs.some(([value, pixel]) => !(Math.abs(pixelOf(value) - pixel) < 1)))
    throw new Error(`These labels make no scale: ${JSON.stringify(pairs)}`);
  return (value) => pixelOf(transform(value));
}

/**
 * Reads the axes of a figure from its labels alone, as a reader would: the numbers that are centred
 * are across, and those that end at the frame are up. Gives the pixel of a point.
 */
export function readAxes(drawn, { isLog = false } = {}) {
  const numbers = textsOf(drawn).filter(({ text }) => !Number.isNaN(valueOf(text)));
  const aligned = (align) => numbers.filter(({ style }) => style.align === align);
  const across = (x) => scaleThrough(aligned('middle'), 0, (value) => value)(x);
  const up = scaleThrough(aligned('end'), 1, isLog ? Math.log10 : (value) => value);
  return Object.assign(([x, y]) => [across(x), up(y)], { up });
}
