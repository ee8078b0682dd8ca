import { Equals } from './Equals.tsx';
import { memo, useState, type ReactNode } from 'react';
import {
  columnsOf,
  decimalsOf,
  formatCell,
  type Column,
} from '../../../../export/iterationTable.ts';
import type { IterationMoves } from '../../../../scene/timeline/iterationMoves.ts';
import { useTranslate } from '../../../context.ts';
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
  const all = columnsOf([now]);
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
        <h3>{t('Iteration {iteration, number}', { iteration })}</h3>
        <span className="spacer" />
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
        aria-label={t('Iteration {iteration, number}', { iteration })}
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
