import type { Cities } from '../../../core/problemData.ts';
import { parseNumber } from '../../../core/settings/numberText.ts';
import { DataError, quoted } from '../tables/DataError.ts';
import { checkCityCount, MAX_CITIES, TSPLIB_METRICS } from './cities.ts';
import { countLineEnds } from '../tables/lines.ts';
import { coded } from '../../../locales/message.ts';

/** White space within a line. */
const BLANK = '[^\\S\\r\\n\\u2028\\u2029]';
const lineStarting = (pattern: string): RegExp => new RegExp(`^${BLANK}*${pattern}`, 'm');
const SECTION_START = lineStarting('NODE_COORD_SECTION.*');
const SECTION_END = lineStarting(`(EOF|-1${BLANK}*$|\\w+_SECTION)`);

export const isTsplib = (text: string): boolean =>
  /\b(EDGE_WEIGHT_TYPE|(NODE_COORD|TOUR|EDGE_DATA)_SECTION)\b/i.test(text);

function readHead(head: string): {
  metric: Cities['metric'];
  declared: number | undefined;
} {
  const field = (name: string): string | undefined =>
    lineStarting(`${name}((:|${BLANK}+\\S).*)`)
      .exec(head)?.[1]
      .replace(':', '')
      .trim()
      .split(/\s/, 1)[0];
  const [type = 'TSP', weights] = [field('TYPE'), field('EDGE_WEIGHT_TYPE')];
  if (type !== 'TSP')
    throw new DataError(
      coded('unsupported-tsplib-type', 'Its TYPE is {type}, and only TSP can be read.', {
        type: quoted(type),
      }),
    );
  const metric = TSPLIB_METRICS.find((known) => known === weights);
  if (!metric) {
    throw new DataError(
      coded(
        'unsupported-tsplib-metric',
        weights
          ? 'Its EDGE_WEIGHT_TYPE is {metric}, and only {supported} can be read.'
          : 'Its EDGE_WEIGHT_TYPE is missing, and only {supported} can be read.',
        { metric: quoted(weights ?? ''), supported: TSPLIB_METRICS.join(', ') },
      ),
    );
  }
  return { metric, declared: parseNumber(field('DIMENSION') ?? '') };
}

/** How many lines are not blank, and the first of them. A longer list is refused, so need not be read. */
function linesOf(
  text: string,
  firstLine: number,
): { count: number; lines: { line: number; content: string }[] } {
  const lines = [];
  const pattern = /(\s*)(\S[^\r\n]*)/y;
  let [line, end] = [firstLine, 0];
  for (
    let found;
    lines.length <= MAX_CITIES && (found = pattern.exec(text));
    end = pattern.lastIndex
  ) {
    line += countLineEnds(found[1]);
    lines.push({ line, content: found[2].trimEnd() });
  }
  let count = lines.length;
  for (pattern.lastIndex = end; pattern.test(text);) count++;
  return { count, lines };
}

export function readTsplib(raw: string): Cities {
  const text = raw.replaceAll('\x1a', '').toUpperCase();
  const start = SECTION_START.exec(text);
  const head = text.slice(0, start?.index);
  const { metric, declared } = readHead(head);
  if (declared !== undefined) checkCityCount(declared);
  if (!start) throw new DataError(coded('no-coordinates', 'It has no NODE_COORD_SECTION.'));

  const rest = text.slice(start.index + start[0].length);
  const { count, lines } = linesOf(
    rest.slice(0, SECTION_END.exec(rest)?.index),
    1 + countLineEnds(head),
  );
  const byId = new Map<number, number[]>();
  for (const { line, content } of lines) {
    const [id, ...place] = content.split(/\s+/, 4).map((cell) => parseNumber(cell) ?? NaN);
    if (!Number.isInteger(id) || place.length !== 2 || !place.every((x) => Math.abs(x) <= 1e12)) {
      throw new DataError(
        coded('unreadable-city', '{text} is not a city’s number and two coordinates.', {
          text: quoted(content),
        }),
        line,
      );
    }
    if (byId.has(id))
      throw new DataError(coded('repeated-city', 'City {id} is listed twice.', { id }), line);
    byId.set(id, place);
  }
  if (declared !== undefined && declared !== count)
    throw new DataError(
      coded('wrong-city-count', 'Its DIMENSION is {declared}, but it lists {count} cities.', {
        declared,
        count,
      }),
    );
  checkCityCount(count);
  return { metric, places: [...byId].toSorted(([a], [b]) => a - b).map(([, place]) => place) };
}
