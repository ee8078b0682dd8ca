import type { CSSProperties, ReactNode } from 'react';
import type { Equation as EquationData, EquationPiece } from '../../core/algorithm.ts';
import { symbols } from '../../locales/notation.ts';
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
    t(symbols(pieces.map((one) => (typeof one === 'string' ? one : ` ${one.notation} `)).join('')))
      .replace(/[_{}]/g, ' ')
      .replaceAll('←', t('becomes'));
  const isWorded = 'sentence' in equation;
  const lines = 'lines' in equation ? equation.lines : null;
  const spoken = isWorded
    ? [t({ ...equation.sentence, values: mapParts(equation.parts, spokenOf) })]
    : (lines ?? [{ pieces: equation as Pieces }]).map(({ pieces }) => spokenOf(pieces));
  const letters = Math.max(...spoken.map((line) => line.replace(/ +/g, ' ').length));
  return (
    <p
      className="equation"
      style={{ '--letters': Math.max(lines ? 45 : 1, letters - 10) } as CSSProperties}
      role="math"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- many lines scroll, also by keyboard
      tabIndex={lines ? 0 : undefined}
      aria-label={spoken.join('; ')}
    >
      {isWorded ? (
        <Sentence
          message={equation.sentence}
          parts={mapParts(equation.parts, drawn)}
          wordsClassName="math"
        />
      ) : (
        (lines?.map(({ pieces, isResult }, k) => (
          <span key={k} className={isResult ? 'result' : 'definition'}>
            {drawn(pieces)}
          </span>
        )) ?? drawn(equation as Pieces))
      )}
    </p>
  );
}
