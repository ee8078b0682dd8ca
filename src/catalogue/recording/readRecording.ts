import type { Playback } from '../../core/algorithm.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';
import { finish, type Task } from '../../core/task.ts';
import { coded, msg, withContext } from '../../locales/message.ts';
import { DataError } from '../problems/tables/DataError.ts';
import { readTable } from './reader/readTable.ts';
import { isPlace, positionIn, type RecordedTable, type Recording } from './recording.ts';
import { benchmarkOf } from './values.ts';

/** The run on the screen, and the one that is being opened. */
const MAX_KEPT = 2;
const kept: { text: string; table: RecordedTable }[] = [];
const readings = new WeakMap<RecordedTable, Map<number | undefined, Recording>>();

/** Reads a table, unless it was read a moment ago. Throws a DataError. */
export function* tableIn(text: string): Task<RecordedTable> {
  const known = kept.findIndex((entry) => entry.text === text);
  const table = known < 0 ? yield* readTable(text) : kept.splice(known, 1)[0].table;
  if (kept.unshift({ text, table }) > MAX_KEPT) kept.pop();
  return table;
}

/** The dimensions that the table can be read in, the fewest first. */
export function possibleDimensions({ last, width }: RecordedTable): number[] {
  if (last === 'value') return [width - 1];
  return last === 'coordinate' ? [width] : [width - 1, width];
}

/** The dimensions, where the headings say them or the last column is a known function of the others. */
export function provenDimensions(table: RecordedTable): number | undefined {
  const [fewest, most] = possibleDimensions(table);
  if (most === undefined || benchmarkOf({ ...table, dimensions: fewest })) return fewest;
  return table.last === 'likely-coordinate' ? most : undefined;
}

function readingOf(table: RecordedTable, given: number | undefined): Recording {
  const dimensions = given ?? provenDimensions(table);
  const [fewest, most] = possibleDimensions(table);
  if (dimensions === undefined || (dimensions !== fewest && dimensions !== most)) {
    const requirement =
      most === undefined
        ? coded('unsuited-dimensions', 'It must be {fewest}, as in the recording.', { fewest })
        : coded(
            'ambiguous-last-column',
            'It must be {fewest} if the last column of the recording is f, or {most} if that is a coordinate.',
            { fewest, most },
          );
    throw new SettingsError('dimensions', given, requirement, ['algorithm']);
  }
  const recording = { ...table, dimensions };
  for (let row = 0; row < table.particles; row++) {
    if (!positionIn(recording, row).every(isPlace))
      throw new DataError(
        coded('no-start', 'A particle starts at nan or inf, so there is nothing to play.'),
        table.lines[row],
      );
  }
  return recording;
}

export type RecordingSettings = Parameters<Playback['start']>[0];

/** The recording that these settings hold. Throws a SettingsError. */
export function recordingIn({ data, dimensions }: RecordingSettings): Recording {
  if (typeof data !== 'string') {
    const requirement = coded(
      'needs-data',
      'It must be given with its table, as data. A long recording does not fit into a link, so open its file or the saved run again.',
    );
    throw new SettingsError('algorithm', 'recorded', requirement);
  }
  try {
    const table = finish(tableIn(data));
    const known = readings.get(table) ?? new Map<number | undefined, Recording>();
    if (!known.has(dimensions)) known.set(dimensions, readingOf(table, dimensions));
    readings.set(table, known);
    return known.get(dimensions)!;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new SettingsError(
      'data',
      data,
      withContext(error.description, msg('It must be data that can be read. {reason}')),
    );
  }
}
