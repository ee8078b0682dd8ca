// Which column is which.

import { coded } from '../../../locales/message.ts';
import { DataError, quoted } from '../../problems/tables/DataError.ts';
import type { RecordedTable } from '../recording.ts';
import type { Field } from './lines.ts';

const ITERATION =
  /^(iter\p{L}*|it|t|steps?|gen|genera\p{L}*|gerac\p{L}*|epo(ch|ca)\p{L}*|time|timestep|frame|round|迭代\p{L}*)$/u;
const PARTICLE =
  /^(partic\p{L}*|partik\p{L}*|part|czast\p{L}*|agent\p{L}*|individu\p{L}*|bird|pid|粒子\p{L}*)$/u;
/** Loop counters, which could be either. The first is taken for the iteration. */
const COUNTER = /^([ijknp]|id|idx|index|no|nr|num|number)$/;
const VALUE =
  /^(f|fxy?z?|fval(ue)?|fit|fitness\p{L}*|cost[oe]?|custo|val|value|valor|wert|obj|objective\p{L}*|score|loss|error|aptitud|aptidao|func|function\p{L}*|适应\p{L}*)$/u;
const COORDINATE =
  /^(pos|position|posicion|posicao|coord|coordinate|dim|d|位置)?s?([xyz]?)(pos)?$/u;
const EXTRA =
  /^(v|v[xyz]|[pg][xyz]?|r|rp|rg|w|c|omega|phi[pg]?|run|seed|trial|unnamed|)$|vel|speed|best|mejor|melhor|inertia|速度/u;

/** A heading without case, accents, units, numbers or punctuation: `X_1 (m)` is `x`. */
const nameOf = (heading: string): string =>
  heading
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=.)[([].*/, '')
    .replace(/\P{L}/gu, '')
    .replace(/^current(?=.)|(?<=.{4})(id|idx|index|no|nr|num|number)$/g, '');

export interface Layout extends Pick<RecordedTable, 'last' | 'headings' | 'unusedHeadings'> {
  readonly iteration: number;
  readonly particle: number;
  /** The cells that hold the coordinates, and then perhaps f. */
  readonly kept: readonly number[];
}

interface Column extends Field {
  readonly name: string;
  readonly heading: string;
  /** The index of its first cell. */
  readonly at: number;
}

function countersIn<Named extends { name: string }>(
  columns: readonly Named[],
): [iteration?: Named, particle?: Named] {
  const named = (pattern: RegExp): Named | undefined =>
    columns.find(({ name }) => pattern.test(name));
  const counters = columns.filter(({ name }) => COUNTER.test(name));
  const [iteration, particle] = [named(ITERATION), named(PARTICLE)];
  // Of more counters than are needed, the first numbers the rows.
  const spare = counters.slice(iteration || particle ? -1 : -2);
  return [iteration ?? spare.shift(), particle ?? spare.shift()];
}

/** How many of the iteration and the particle these headings name. */
export const countersNamed = (headings: readonly string[]): number =>
  countersIn(headings.map((heading) => ({ name: nameOf(heading) }))).filter(Boolean).length;

/** Whether these are the headings of a swarm, and not those of cities or items with two numbers each. */
export const namesParticles = (headings: readonly string[]): boolean =>
  countersNamed(headings) === 2 &&
  headings.some((heading) => PARTICLE.test(nameOf(heading)) || nameOf(heading).startsWith('iter'));

export const namesCoordinate = (heading: string): boolean =>
  nameOf(heading) !== '' && COORDINATE.test(nameOf(heading));

const numberIn = ({ heading }: Column): number => Number(/\d+/.exec(heading)?.[0] ?? NaN);
const axisOf = ({ name }: Column): string => COORDINATE.exec(name)![2];
const cellsIn = (columns: readonly Column[]): number[] =>
  columns.flatMap(({ at, size }) => Array.from({ length: size }, (_, k) => at + k));

function refuseRepeats(columns: readonly Column[], line: number): void {
  const seen = new Set<string>();
  for (const { heading } of columns) {
    if (seen.has(heading))
      throw new DataError(
        coded('repeated-heading', 'Two columns are headed {heading}.', {
          heading: quoted(heading),
        }),
        line,
      );
    if (heading !== '') seen.add(heading);
  }
}

/** The coordinates in order, and then f if there is one. */
function keptOf(rest: readonly Column[]): { kept: Column[]; last: Layout['last'] } {
  let value = rest.find(({ name, isList }) => !isList && VALUE.test(name));
  let named = rest.filter(({ heading }) => namesCoordinate(heading));
  const numbered = named.filter((column) => numberIn(column) >= 0);
  if (numbered.length > 0) {
    // Beside x1 and x2, a plain y is f.
    value ??= named.find((column) => !numbered.includes(column) && column.name === 'y');
    named = numbered.toSorted((a, b) => numberIn(a) - numberIn(b));
  } else named = named.toSorted((a, b) => axisOf(a).localeCompare(axisOf(b)));
  const others = rest.filter(
    (column) => column !== value && (column.heading === '' || !EXTRA.test(column.name)),
  );
  const list = (named.length > 0 ? named : others).find(({ isList }) => isList);
  if (list) value ??= others.find(({ isList, heading }) => !isList && heading === '');
  const coordinates = list ? [list] : named.length > 0 ? named : others;
  if (value) return { kept: [...coordinates, value], last: 'value' };
  const isSure = list || numbered.length > 0 || coordinates.length === 1;
  return {
    kept: coordinates,
    last: isSure ? 'coordinate' : named.length > 0 ? 'likely-coordinate' : 'unknown',
  };
}

/** Columns that no heading names are taken in order: iteration, particle, coordinates and perhaps f. */
export function layoutOf(fields: readonly Field[], skipped: number, line: number): Layout {
  let at = 0;
  const columns = fields
    .map((field): Column => {
      const heading = field.label ?? '';
      return { ...field, heading, name: nameOf(heading), at: (at += field.size) - field.size };
    })
    .slice(skipped);
  let [iteration, particle] = countersIn(columns);
  const isFree = (column: Column): boolean =>
    column !== iteration &&
    column !== particle &&
    !column.isList &&
    !namesCoordinate(column.heading) &&
    !VALUE.test(column.name);
  iteration ??= columns.find(isFree);
  particle ??= columns.find(isFree);
  const rest = columns.filter((column) => column !== iteration && column !== particle);
  const isHeaded = columns.some(({ heading }) => heading !== '');
  const { kept, last } = keptOf(isHeaded ? rest.filter((column) => column.heading) : rest);
  if (!iteration || !particle || kept.length <= (last === 'value' ? 1 : 0)) {
    throw new DataError(
      coded(
        'missing-column',
        'Each row needs an iteration, a particle and at least one coordinate, as in: iteration,particle,x,y,f.',
      ),
      line,
    );
  }
  refuseRepeats(kept, line);
  return {
    iteration: iteration.at,
    particle: particle.at,
    kept: cellsIn(kept),
    last,
    headings: isHeaded ? kept.flatMap(({ heading, size }) => Array(size).fill(heading)) : [],
    unusedHeadings: rest
      .filter((column) => column.heading && !kept.includes(column))
      .map(({ heading }) => heading),
  };
}
