import type { CSSProperties, ReactNode } from 'react';
import type { Equation as EquationData, EquationPiece } from '../../core/algorithm.ts';
import { useRole, useTranslate } from '../context.ts';
import { Notation } from '../Notation.tsx';
import { Sentence } from '../Sentence.tsx';

type Pieces = readonly EquationPiece[];

function Piece({ piece }: { piece: EquationPiece }): ReactNode {
  const { role, notation } =
    typeof piece === 'string' ? { role: undefined, notation: piece } : piece;
  return (
    <span className="term" {...useRole(role)}>
      <Notation text={notation} />
    </span>
  );
}

const drawn = (pieces: Pieces): ReactNode =>
  pieces.map((piece, k) => <Piece key={k} piece={piece} />);

const mapParts = <Result,>(
  parts: Readonly<Record<string, Pieces>>,
  change: (pieces: Pieces) => Result,
): Record<string, Result> =>
  Object.fromEntries(Object.entries(parts).map(([name, pieces]) => [name, change(pieces)]));

/** An algorithm's equation, with each term in its colour. */
export function Equation({ equation }: { equation: EquationData }): ReactNode {
  const t = useTranslate();
  const spokenOf = (pieces: Pieces): string =>
    pieces
      .map((piece) => (typeof piece === 'string' ? piece : ` ${piece.notation} `))
      .join('')
      .replaceAll('_', ' ')
      .replaceAll('←', t('becomes'));
  const isWorded = 'sentence' in equation;
  const spoken = isWorded
    ? t({ ...equation.sentence, values: mapParts(equation.parts, spokenOf) })
    : spokenOf(equation);
  return (
    <p
      className="equation"
      style={{ '--letters': spoken.replace(/ +/g, ' ').length - 10 } as CSSProperties}
      role="math"
      aria-label={spoken}
    >
      {isWorded ? (
        <Sentence
          message={equation.sentence}
          parts={mapParts(equation.parts, drawn)}
          wordsClassName="math"
        />
      ) : (
        drawn(equation)
      )}
    </p>
  );
}
