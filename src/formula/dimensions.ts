// Finds the dimensions that a formula needs, and proves that each index in it is a coordinate.

import { refuse, type Span } from './error.ts';
import { MAX_COORDINATES, MAX_PARTS_IN_SERIES, MAX_REPEATED_PARTS } from './limits.ts';
import {
  counterOf,
  everyNode,
  type Coordinate,
  type Node,
  type Place,
  type Series,
} from './tree.ts';

function atMostTheLimit(dimensions: number, span: Span): number {
  if (dimensions > MAX_COORDINATES) {
    refuse(`There can be at most ${MAX_COORDINATES} coordinates.`, span);
  }
  return dimensions;
}

/** The fewest dimensions in which the place, a number or n plus a number, is a coordinate. */
function neededFor({ counter, offset }: Place, x: Coordinate): number {
  const isInSeries = (x.place.counter ?? 'n') !== 'n';
  if (counter && offset > 0) {
    const advice = isInSeries ? 'Stop the sum sooner: sum_{i=1}^{n-1}.' : 'That is x_n, or x[n-1].';
    refuse(`This goes past the last coordinate. ${advice}`, x);
  }
  if (!counter && offset < 1) {
    const advice = isInSeries ? 'Start the sum later: sum_{i=2}^{n}.' : 'That is x1, or x[0].';
    refuse(`This comes before the first coordinate. ${advice}`, x);
  }
  return atMostTheLimit(counter ? 1 - offset : offset, x);
}

/** The fewest dimensions in which the node makes sense and each series has a term. */
function needed(node: Node, series?: Series): number {
  const counter = counterOf(node) ?? 'n';
  if (counter !== 'n' && counter !== series?.counter) {
    refuse(
      series
        ? `This sum counts with ${series.counter}, so ${counter} has no value.`
        : `${counter} only has a value inside a sum. Put brackets around all of it: sum(x_i^2 + x_i).`,
      node,
    );
  }
  if (node.kind === 'coordinate') {
    if (!series || counter === 'n') return neededFor(node.place, node);
    const at = (end: Place): Place => ({ ...end, offset: end.offset + node.place.offset });
    return Math.max(neededFor(at(series.from), node), neededFor(at(series.to), node));
  }
  if (node.kind === 'series') {
    const shortfall = node.from.offset - node.to.offset;
    if (!node.to.counter && shortfall > 0) refuse('The lower limit is above the upper one.', node);
    return Math.max(atMostTheLimit(shortfall, node), needed(node.parts[0], node));
  }
  return 'parts' in node ? Math.max(...node.parts.map((part) => needed(part, series))) : 1;
}

/** A series is written out term by term, so its length must not be the user's to choose freely. */
function checkWork(allSeries: readonly Series[]): void {
  let parts = 0;
  let repeatedParts = 0;
  for (const series of allSeries) {
    if (Math.max(series.from.offset, series.to.offset) > MAX_COORDINATES) {
      refuse(`The limits of a sum can be at most ${MAX_COORDINATES}.`, series);
    }
    const size = everyNode(series.parts[0]).length;
    parts += size;
    repeatedParts += size * Math.max(0, series.to.offset - series.from.offset + 1);
    if (parts > MAX_PARTS_IN_SERIES || repeatedParts > MAX_REPEATED_PARTS) {
      refuse('This sum is too much work to compute. Use fewer or shorter terms.', series);
    }
  }
}

export function writtenOutSize(node: Node, dimensions: number): number {
  if (!('parts' in node)) return 1;
  const size = node.parts.reduce((sum, part) => sum + writtenOutSize(part, dimensions), 1);
  if (node.kind !== 'series') return size;
  return size * ((node.to.counter ? dimensions : 0) + node.to.offset - node.from.offset + 1);
}

export function fewestDimensionsOf(tree: Node): number {
  const nodes = everyNode(tree);
  const allSeries = nodes.filter((node) => node.kind === 'series');
  checkWork(allSeries);

  const coordinates = nodes.filter((node) => node.kind === 'coordinate');
  const letter = coordinates.find(({ spelling }) => spelling === 'letter');
  if (letter && coordinates.some(({ spelling }) => spelling === 'vector')) {
    const advice = `For this one alone, write x${letter.place.offset}.`;
    refuse(`In this formula x stands for all the coordinates. ${advice}`, letter);
  }
  return needed(tree);
}
