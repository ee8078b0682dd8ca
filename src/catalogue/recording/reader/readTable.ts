// Puts the rows of a table in order, and checks that every particle is in every iteration.

import { bisectLeft } from 'd3-array';
import { asTask, within, type Pausable, type Task } from '../../../core/task.ts';
import { coded } from '../../../locales/message.ts';
import { DataError } from '../../problems/tables/DataError.ts';
import type { RecordedTable } from '../recording.ts';
import { openingOf } from './opening.ts';
import { Rows } from './rows.ts';

const ROWS_BETWEEN_PAUSES = 5000;

function* eachRow(count: number, doRow: (row: number) => void): Pausable<void> {
  for (let row = 0; row < count; row++) {
    doRow(row);
    if (row % ROWS_BETWEEN_PAUSES === 0) yield;
  }
}

/** The labels that occur, in rising order, and the place of each row's label among them. */
function* rank(ofRows: readonly number[]): Pausable<{ labels: number[]; ranks: Int32Array }> {
  const sorted = new Float64Array(ofRows).toSorted();
  const labels: number[] = [];
  yield* eachRow(sorted.length, (k) => sorted[k] !== sorted[k - 1] && labels.push(sorted[k] + 0));
  const ranks = new Int32Array(ofRows.length);
  yield* eachRow(ofRows.length, (row) => (ranks[row] = bisectLeft(labels, ofRows[row])));
  return { labels, ranks };
}

/** For each iteration and particle in order, the row that holds it. */
function* arrange(
  rows: Rows,
): Pausable<Pick<RecordedTable, 'iterationLabels' | 'particleLabels'> & { order: Int32Array }> {
  const count = rows.lines.length;
  const [iterations, particles] = [yield* rank(rows.iterations), yield* rank(rows.particles)];
  const size = particles.labels.length;
  // A whole table has no row beyond these, and a gap shows among them.
  const order = new Int32Array(count + 1).fill(-1);
  yield* eachRow(count, (row) => {
    const slot = iterations.ranks[row] * size + particles.ranks[row];
    if (order[slot] >= 0) {
      throw new DataError(
        coded(
          'repeated-row',
          'Line {earlier} already has particle {label} in iteration {iteration}. A table can hold only one run.',
          {
            earlier: rows.lines[order[slot]],
            label: rows.particles[row],
            iteration: rows.iterations[row],
          },
        ),
        rows.lines[row],
      );
    }
    if (slot <= count) order[slot] = row;
  });
  const gap = order.indexOf(-1);
  const whole = Math.floor(gap / size);
  if (whole < Math.max(1, iterations.labels.length - 1)) {
    const label = particles.labels[gap % size];
    // A particle that is in one row only is more likely a slip than missing from all the others.
    const [seen, seenLast] = [rows.particles.indexOf(label), rows.particles.lastIndexOf(label)];
    const near = seen === seenLast && iterations.labels.length > 2 ? seen : order[gap - 1];
    throw new DataError(
      coded(
        'missing-row',
        'Iteration {iteration} has no row for particle {label}. Write every particle in every iteration.',
        { iteration: iterations.labels[whole], label },
      ),
      rows.lines[near ?? 0],
    );
  }
  return {
    iterationLabels: iterations.labels.slice(0, whole),
    particleLabels: particles.labels,
    order: order.subarray(0, whole * size),
  };
}

/** Throws a DataError that names the line, where one is the cause. */
export function* readTable(raw: string): Task<RecordedTable> {
  const text = raw.startsWith('\uFEFF') ? raw.slice(1) : raw;
  const opening = openingOf(text);
  const rows = yield* within(Rows.read(text, opening), 0, 0.8);
  if (rows.lines.length === 0) throw rows.brokenEnd!;
  const { order, ...labels } = yield* asTask(arrange(rows), 0.8);
  const rounding = yield* asTask(rows.rounding.errors(rows.numbers), 0.9);
  const { kept, last, headings, unusedHeadings } = opening.layout;
  const width = kept.length;
  const numbers = new Float64Array(order.length * width);
  const errors = new Float64Array(order.length * width);
  const lines = new Int32Array(order.length);
  const copying = eachRow(order.length, (slot) => {
    lines[slot] = rows.lines[order[slot]];
    for (let k = 0; k < width; k++) {
      numbers[slot * width + k] = rows.numbers[order[slot] * width + k];
      errors[slot * width + k] = rounding[order[slot] * width + k];
    }
  });
  yield* asTask(copying, 0.95);
  return {
    ...labels,
    particles: labels.particleLabels.length,
    width,
    numbers,
    errors,
    precision: rows.rounding.precision,
    lines,
    last,
    headings,
    unusedHeadings,
    isCutShort: order.length < rows.lines.length || rows.brokenEnd !== null,
  };
}
