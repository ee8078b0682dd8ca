// Finds the dimensions that a formula needs, and proves that each index in it is a coordinate.

import { refuse, type Span } from './FormulaError.ts';
import { MAX_COORDINATES, MAX_PARTS_IN_SERIES, MAX_REPEATED_PARTS } from './limits.ts';
import {
  counterOf,
  everyNode,
  type Coordinate,
  type Node,
  type Index,
  type Series,
} from './tree.ts';
import { coded } from '../locales/message.ts';

function checkedDimensions(dimensions: number, span: Span): number {
  if (dimensions > MAX_COORDINATES) {
    refuse(
      coded('too-many-coordinates', 'There can be at most {max} coordinates.', {
        max: MAX_COORDINATES,
      }),
      span,
    );
  }
  return dimensions;
}

/** The fewest dimensions in which an index, such as 3 or n − 2, names a coordinate that exists. */
function dimensionsForIndex({ counter, offset }: Index, x: Coordinate): number {
  const isInSeries = (x.index.counter ?? 'n') !== 'n';
  if (counter && offset > 0) {
    refuse(
      coded(
        'past-last-coordinate',
        isInSeries
          ? 'This goes past the last coordinate. Stop the sum sooner: {example}.'
          : 'This goes past the last coordinate. That is x_n, or x[n-1].',
        { example: 'sum_{i=1}^{n-1}' },
      ),
      x,
    );
  }
  if (!counter && offset < 1) {
    refuse(
      coded(
        'before-first-coordinate',
        isInSeries
          ? 'This comes before the first coordinate. Start the sum later: {example}.'
          : 'This comes before the first coordinate. That is x1, or x[0].',
        { example: 'sum_{i=2}^{n}' },
      ),
      x,
    );
  }
  return checkedDimensions(counter ? 1 - offset : offset, x);
}

/** The fewest dimensions in which the node makes sense and each series has a term. */
function dimensionsNeeded(node: Node, series?: Series): number {
  const counter = counterOf(node) ?? 'n';
  if (counter !== 'n' && counter !== series?.counter) {
    refuse(
      series
        ? coded('wrong-counter', 'This sum counts with {expected}, so {counter} has no value.', {
            expected: series.counter,
            counter,
          })
        : coded(
            'counter-outside-sum',
            '{counter} only has a value inside a sum. Put brackets around all of it: sum(x_i^2 + x_i).',
            { counter },
          ),
      node,
    );
  }
  if (node.kind === 'coordinate') {
    if (!series || counter === 'n') return dimensionsForIndex(node.index, node);
    const at = (end: Index): Index => ({ ...end, offset: end.offset + node.index.offset });
    return Math.max(
      dimensionsForIndex(at(series.from), node),
      dimensionsForIndex(at(series.to), node),
    );
  }
  if (node.kind === 'series') {
    const shortfall = node.from.offset - node.to.offset;
    if (!node.to.counter && shortfall > 0)
      refuse(coded('sum-limits-reversed', 'The lower limit is above the upper one.'), node);
    return Math.max(checkedDimensions(shortfall, node), dimensionsNeeded(node.parts[0], node));
  }
  return 'parts' in node
    ? Math.max(...node.parts.map((part) => dimensionsNeeded(part, series)))
    : 1;
}

/** The compiler writes out every term of a series, so the total length of all series is limited. */
function checkWork(allSeries: readonly Series[]): void {
  let parts = 0;
  let repeatedParts = 0;
  for (const series of allSeries) {
    if (Math.max(series.from.offset, series.to.offset) > MAX_COORDINATES) {
      refuse(
        coded('sum-limit-too-high', 'The limits of a sum can be at most {max}.', {
          max: MAX_COORDINATES,
        }),
        series,
      );
    }
    const size = everyNode(series.parts[0]).length;
    parts += size;
    repeatedParts += size * Math.max(0, series.to.offset - series.from.offset + 1);
    if (parts > MAX_PARTS_IN_SERIES || repeatedParts > MAX_REPEATED_PARTS) {
      refuse(
        coded('sum-too-long', 'This sum is too much work to compute. Use fewer or shorter terms.'),
        series,
      );
    }
  }
}

/** The number of nodes that the tree has once every series in it is written out. */
export function writtenOutSize(node: Node, dimensions: number): number {
  if (!('parts' in node)) return 1;
  const size = node.parts.reduce((sum, part) => sum + writtenOutSize(part, dimensions), 1);
  if (node.kind !== 'series') return size;
  return size * ((node.to.counter ? dimensions : 0) + node.to.offset - node.from.offset + 1);
}

export function minDimensionsOf(tree: Node): number {
  const nodes = everyNode(tree);
  const allSeries = nodes.filter((node) => node.kind === 'series');
  checkWork(allSeries);

  const coordinates = nodes.filter((node) => node.kind === 'coordinate');
  const letter = coordinates.find(({ spelling }) => spelling === 'letter');
  if (letter && coordinates.some(({ spelling }) => spelling === 'vector')) {
    refuse(
      coded(
        'x-is-a-vector',
        'In this formula x stands for all the coordinates. For this one alone, write {example}.',
        { example: `x${letter.index.offset}` },
      ),
      letter,
    );
  }
  return dimensionsNeeded(tree);
}
