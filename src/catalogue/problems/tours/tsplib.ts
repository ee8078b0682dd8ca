import type { Cities } from '../../../core/problemData.ts';
import { parseNumber } from '../../../core/settings/numberText.ts';
import { checkAmount, DataError, quoted } from '../tables/DataError.ts';
import { MIN_CITIES, MAX_CITIES, TSPLIB_METRICS } from './cities.ts';

export const isTsplib = (text: string): boolean =>
  /\b(EDGE_WEIGHT_TYPE|(NODE_COORD|TOUR|EDGE_DATA)_SECTION)\b/i.test(text);

function readHead(lines: readonly string[]): {
  metric: Cities['metric'];
  declared: number | undefined;
} {
  const field = (name: string): string | undefined =>
    lines
      .find((line) => new RegExp(`^${name}\\s*[:\\s]`).test(line))
      ?.slice(name.length)
      .replace(':', '')
      .trim()
      .split(/\s/)[0];
  const [type = 'TSP', weights] = [field('TYPE'), field('EDGE_WEIGHT_TYPE')];
  if (type !== 'TSP') throw new DataError(`Its TYPE is ${quoted(type)}, and only TSP can be read.`);
  const metric = TSPLIB_METRICS.find((known) => known === weights);
  if (!metric) {
    throw new DataError(
      `Its EDGE_WEIGHT_TYPE is ${weights ? quoted(weights) : 'missing'}, and only ${TSPLIB_METRICS.join(', ')} can be read.`,
    );
  }
  return { metric, declared: parseNumber(field('DIMENSION') ?? '') };
}

export function readTsplib(text: string): Cities {
  const lines = text
    .toUpperCase()
    .replaceAll('\x1a', '')
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const start = lines.findIndex((line) => line.startsWith('NODE_COORD_SECTION'));
  const { metric, declared } = readHead(start < 0 ? lines.slice(0, 100) : lines.slice(0, start));
  if (declared !== undefined) checkAmount(declared, 'cities', MIN_CITIES, MAX_CITIES);
  if (start < 0) throw new DataError('It has no NODE_COORD_SECTION.');

  const byId = new Map<number, number[]>();
  for (let k = start + 1; k < lines.length && !/^(EOF|-1$|\w+_SECTION)/.test(lines[k]); k++) {
    if (lines[k] === '') continue;
    const [id, ...place] = lines[k].split(/\s+/).map((cell) => parseNumber(cell) ?? NaN);
    if (!Number.isInteger(id) || place.length !== 2 || !place.every((x) => Math.abs(x) <= 1e12)) {
      throw new DataError(`${quoted(lines[k])} is not a city’s number and two coordinates.`, k + 1);
    }
    if (byId.has(id)) throw new DataError(`City ${id} is listed twice.`, k + 1);
    byId.set(id, place);
  }
  if (declared !== undefined && declared !== byId.size)
    throw new DataError(`Its DIMENSION is ${declared}, but it lists ${byId.size} cities.`);
  checkAmount(byId.size, 'cities', MIN_CITIES, MAX_CITIES);
  return { metric, places: [...byId].toSorted(([a], [b]) => a - b).map(([, place]) => place) };
}
