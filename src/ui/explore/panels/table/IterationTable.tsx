import { prominentKeysOf } from '../../sidebar/settingGroups.ts';
import { Equals, SettingEquals } from './Equals.tsx';
import { memo, useState, type ReactNode } from 'react';
import {
  columnsOf,
  decimalsOf,
  formatCell,
  hasColumn,
  type Column,
} from '../../../../export/iterationTable.ts';
import type { IterationMoves } from '../../../../scene/timeline/iterationMoves.ts';
import { useTranslate, useLabState, useAlgorithm } from '../../../context.ts';
import { Notation } from '../../../Notation.tsx';
import { MoveRow, type Answer } from './MoveRow.tsx';
import { MAX_COORDINATES } from './useIterations.ts';

/** By particle and coordinate. */
export type Answers = Record<string, Answer>;

const MAX_ROOMY_COLUMNS = 9;

interface Props {
  now: IterationMoves;
  before?: IterationMoves;
  /** Where to keep what the student types. Absent where the results are simply shown. */
  answers?: Answers;
}

export const IterationTable = memo(function IterationTable({
  now,
  before,
  answers,
}: Props): ReactNode {
  const t = useTranslate();
  const [typed, setTyped] = useState(() => ({ ...answers }));
  const { iteration, moves, settings } = now;
  const title = iteration === 0 ? t('Start') : t('Iteration {iteration, number}', { iteration });
  // The givens above the table are the present ones, and a slider may have moved since.
  const present = useLabState((state) => state.settings);
  const earlier = prominentKeysOf(useAlgorithm()).filter(
    (key) => iteration > 0 && settings[key] !== present[key],
  );
  const decimals = decimalsOf(now);
  const coordinates = Array.from(
    { length: Math.min(settings.dimensions, MAX_COORDINATES) },
    (_, d) => d,
  );
  // What is the same for every particle is said once, in the heading.
  const isShared = ({ kind, value }: Column): boolean =>
    moves.length > 1 &&
    ((kind === 'guide' && settings.dimensions <= 3) || kind === 'random') &&
    moves.every((move) =>
      coordinates.every((d) => value(move, d) === value(moves[0], kind === 'guide' ? d : 0)),
    );
  const all = columnsOf([now]).filter((column) => hasColumn(now, column));
  const columns = all.filter((column) => !isShared(column));
  function sharedValue({ kind, value }: Column): string {
    const cells = (kind === 'guide' ? coordinates : [0]).map((d) =>
      formatCell(value(moves[0], d), decimals, kind),
    );
    return cells.length > 1 ? `(${cells.join(', ')})` : cells[0];
  }

  return (
    <div
      className="iteration"
      data-asked={answers !== undefined}
      data-dense={columns.length > MAX_ROOMY_COLUMNS}
    >
      <div className="row">
        <h3>{title}</h3>
        <span className="spacer" />
        {earlier.map((key) => (
          <SettingEquals key={key} id={key} value={settings[key]} />
        ))}
        {all.filter(isShared).map((column, k) => (
          <Equals key={k} role={column.role} symbol={column.title} value={sharedValue(column)} />
        ))}
      </div>
      {moves.length === 0 && <p className="note">{t('No particle moves in this iteration.')}</p>}
      <div
        hidden={moves.length === 0}
        className="sideways"
        role="group"
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
        tabIndex={0}
        aria-label={title}
      >
        <table className="table">
          <thead>
            <tr>
              <th scope="col">{t('no.')}</th>
              {columns.map(({ kind, title, role }, k) => (
                <th key={k} scope="col" data-kind={kind} data-role={role}>
                  <Notation text={title} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {moves.flatMap((move, turn) =>
              coordinates.map((coordinate) => {
                const key = `${turn} ${coordinate}`;
                return (
                  <MoveRow
                    key={key}
                    exercise={{ now, before, move, coordinate }}
                    {...{ columns, decimals }}
                    answer={answers && (typed[key] ?? {})}
                    onAnswer={(answer) =>
                      setTyped({ ...Object.assign(answers!, { [key]: answer }) })
                    }
                  />
                );
              }),
            )}
          </tbody>
        </table>
      </div>
    </div>
  );
});
