import { MAX_COORDINATE } from '../../core/motion.ts';

/** What a table holds, in order of iteration and then of particle. */
export interface RecordedTable {
  readonly particles: number;
  /** The iterations and the particles as the program numbered them, in rising order. */
  readonly iterationLabels: readonly number[];
  readonly particleLabels: readonly number[];
  /** How many numbers are kept of each row: its coordinates, and then perhaps f. */
  readonly width: number;
  /** Number k of particle i in the table's t-th iteration is at (t · particles + i) · width + k. */
  readonly numbers: Float64Array;
  /** How far each number can be from the one that the program held, since it was rounded in print. */
  readonly errors: Float64Array;
  /** The relative error of the program's arithmetic, which is larger in single precision. */
  readonly precision: number;
  /** The line of each row, counted from 1. */
  readonly lines: Int32Array;
  /** What the last number is. A heading such as z makes it `likely-coordinate`, as z may be f(x, y). */
  readonly last: 'value' | 'coordinate' | 'likely-coordinate' | 'unknown';
  /** The headings of the numbers that are kept. Empty without a header. */
  readonly headings: readonly string[];
  readonly unusedHeadings: readonly string[];
  /** Whether a last iteration was left out, because the program stopped in the middle of it. */
  readonly isCutShort: boolean;
}

/** The run of another program: a table, and how many of each row's numbers are coordinates. */
export interface Recording extends RecordedTable {
  readonly dimensions: number;
}

/** Beyond the engine's own limit, a particle counts as lost. */
export const isPlace = (coordinate: number): boolean => Math.abs(coordinate) <= MAX_COORDINATE;

export const hasValues = ({ width, dimensions }: Recording): boolean => width > dimensions;

/** The lab counts from 0, whatever the program did. */
export const lastIteration = (table: RecordedTable): number => table.iterationLabels.length - 1;

export const positionIn = (recording: Recording, row: number): Float64Array =>
  recording.numbers.subarray(row * recording.width, row * recording.width + recording.dimensions);
