import type { Cities } from '../../../core/problemData.ts';
import { parseNumber } from '../../../core/settings/numberText.ts';
import { DataError, quoted } from '../tables/DataError.ts';
import { checkCityCount, MAX_CITIES, TSPLIB_METRICS } from './cities.ts';
import { countLineEnds } from '../tables/rows.ts';
import { coded } from '../../../locales/message.ts';

export const isTsplib = (text: string): boolean =>
  /\b(EDGE_WEIGHT_TYPE|(NODE_COORD|TOUR|EDGE_DATA)_SECTION)\b/i.test(text);

function readHead(lines: readonly string[]): {
  metric: Cities['metric'];
  declared: number | undefined;
} {
  const field = (name: string): string | undefined =>
    lines
      .find((line) => line.startsWith(name) && /[:\s]/.test(line.charAt(name.length)))
      ?.slice(name.length)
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

/** The lines that are not blank, trimmed and in capitals. */
function linesOf(text: string): { line: number; content: string }[] {
  const upper = text.toUpperCase().replaceAll('\x1a', '').replace(/\r\n?/g, '\n');
  const lines = [];
  const pattern = /(\s*)([^\n]*)/y;
  for (let line = 1; pattern.lastIndex < upper.length;) {
    const [, gap, content] = pattern.exec(upper)!;
    line += countLineEnds(gap);
    if (content) lines.push({ line, content: content.trimEnd() });
  }
  return lines;
}

export function readTsplib(text: string): Cities {
  const lines = linesOf(text);
  const start = lines.findIndex(({ content }) => content.startsWith('NODE_COORD_SECTION'));
  const head = lines.slice(0, start < 0 ? 100 : start).map(({ content }) => content);
  const { metric, declared } = readHead(head);
  if (declared !== undefined) checkCityCount(declared);
  if (start < 0) throw new DataError(coded('no-coordinates', 'It has no NODE_COORD_SECTION.'));

  const rest = lines.slice(start + 1);
  const end = rest.findIndex(({ content }) => /^(EOF|-1$|\w+_SECTION)/.test(content));
  const section = end < 0 ? rest : rest.slice(0, end);
  const byId = new Map<number, number[]>();
  // A longer list is refused for its length, so the rest of it need not be read.
  for (const { line, content } of section.slice(0, MAX_CITIES + 1)) {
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
  if (declared !== undefined && declared !== section.length)
    throw new DataError(
      coded('wrong-city-count', 'Its DIMENSION is {declared}, but it lists {count} cities.', {
        declared,
        count: section.length,
      }),
    );
  checkCityCount(section.length);
  return { metric, places: [...byId].toSorted(([a], [b]) => a - b).map(([, place]) => place) };
}
