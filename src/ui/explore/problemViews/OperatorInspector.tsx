import type { OperatorStep, Move } from '../../../core/move.ts';
import type { ReactNode } from 'react';
import type { Algorithm } from '../../../core/algorithm.ts';
import { formatNumber } from '../../../render/format.ts';
import { Notation } from '../../Notation.tsx';

const OPERATORS = {
  difference: 'Difference',
  scaling: 'Scaling',
  sum: 'Sum',
  move: 'Move',
} as const;
const MAX_ITEMS = 12;
const MAX_CITIES = 30;

const tourText = (tour: readonly number[]): string =>
  tour.slice(0, MAX_CITIES).join(' ') + (tour.length > MAX_CITIES ? ' …' : '');

function itemsText({ items }: OperatorStep, item: string): string {
  const shown = items
    .slice(0, MAX_ITEMS)
    .map(
      ([a, b, weight]) =>
        `${a}${item === 'swap' ? '↔' : '–'}${b}${weight === undefined ? '' : ` (${weight.toFixed(2)})`}`,
    );
  return `${items.length} ${item}${items.length === 1 ? '' : 's'}${items.length > 0 ? ': ' : ''}${shown.join(', ')}`;
}

function Line({
  notation,
  text,
  role,
}: {
  notation: string;
  text: string;
  role?: string;
}): ReactNode {
  return (
    <p className="one-line working" data-role={role} title={text}>
      <Notation text={notation} /> {text}
    </p>
  );
}

/** The four redefined operators, as they act on one particle. */
export function OperatorInspector({
  move,
  operators,
}: {
  move: Move;
  operators: NonNullable<Algorithm['operators']>;
}): ReactNode {
  return (
    <div className="operators">
      <Line notation="x" text={tourText(move.position)} />
      {(Object.keys(OPERATORS) as OperatorStep['operator'][]).map((operator) => (
        <div key={operator}>
          <p>
            <b>{OPERATORS[operator]}</b> <span className="note">{operators[operator]}</span>
          </p>
          {move.operatorSteps
            ?.filter((operatorStep) => operatorStep.operator === operator)
            .map((operatorStep, k) => (
              <Line
                key={k}
                notation={operatorStep.notation}
                role={operatorStep.role}
                text={itemsText(operatorStep, operators.item)}
              />
            ))}
        </div>
      ))}
      <Line
        notation="x + v"
        text={`length ${formatNumber(move.newValue, 5)}: ${tourText(move.newPosition)}`}
      />
    </div>
  );
}
