import type { Term } from '../../../core/algorithm.ts';
import { InspectorFrame } from '../panels/InspectorFrame.tsx';
import { useTranslate, useAlgorithm } from '../../context.ts';
import { msg } from '../../../locales/message.ts';
import type { Viewport } from '../../../scene/viewTypes.ts';
import type { Move } from '../../../core/move.ts';
import { range } from 'd3-array';
import { useState, type ReactNode } from 'react';
import { sigmoid } from '../../../catalogue/algorithms/discrete/binary.ts';
import { clamp } from '../../../core/math/vectors.ts';
import { whole } from '../../../core/settings/valueTypes.ts';
import { formatNumber } from '../../../render/format.ts';
import type { Box } from '../../../render/pen.ts';
import { toPixel } from '../../../render/viewport.ts';
import { ChartAxes, ChartFrame, pathOf } from '../../charts/ChartFrame.tsx';
import { Control } from '../../controls/Control.tsx';
import { Notation } from '../../Notation.tsx';

const REACH = 6;
const VIEW: Viewport = [-REACH, REACH, 0, 1];
const MAX_DOTS = 200;

function Sigmoid({ frame, move, bit }: { frame: Box; move: Move; bit: number }): ReactNode {
  const at = (v: number, chance = sigmoid(v)): readonly [number, number] =>
    toPixel(VIEW, frame, clamp(v, -REACH, REACH), chance);
  const [x, y] = at(move.newVelocity[bit]);
  return (
    <g data-role="chance">
      <ChartAxes
        frame={frame}
        across={[-4, 0, 4].map((v) => ({
          at: (v + REACH) / (2 * REACH),
          label: `v = ${formatNumber(v)}`,
        }))}
        up={[0, 0.5, 1].map((chance) => ({ at: chance, label: String(chance) }))}
      />
      <path className="curve" d={pathOf(range(-REACH, REACH + 0.1, 0.2).map((v) => at(v)))} />
      {move.newVelocity.slice(0, MAX_DOTS).map((v, d) => (
        <circle key={d} className="tip" opacity={0.3} r={2.5} cx={at(v)[0]} cy={at(v)[1]} />
      ))}
      <path className="change" d={`M${frame.left},${y}H${x}V${frame.top + frame.height}`} />
      <circle className="chosen" cx={x} cy={y} r={5} />
    </g>
  );
}

/** One bit of one particle, from its velocity through the sigmoid to the coin that sets it. */
function BitDetails({ move }: { move: Move }): ReactNode {
  const t = useTranslate();
  const { terms } = useAlgorithm();
  const count = move.position.length;
  const [wanted, setWanted] = useState(1);
  const bit = Math.min(wanted, count) - 1;
  const entry = move.trace[bit];
  const chance = sigmoid(move.newVelocity[bit]);
  const rows: [symbol: Term['notation'], text: string, value: number | string, role?: string][] = [
    [
      'x, p, g',
      '',
      [move.position, move.ownBest.position, move.guideBest.position]
        .map((bits) => bits[bit])
        .join(', '),
    ],
    ...terms.map(({ id, notation, factor, role }): (typeof rows)[number] => [
      notation,
      factor ? t('with r = {draw}', { draw: formatNumber(entry[factor]) }) : '',
      entry[id],
      role,
    ]),
    ['v', t('after the cap'), move.newVelocity[bit]],
    ['σ(v)', t('the chance of a 1'), chance, 'chance'],
    [
      'x',
      t(
        entry.u < chance
          ? 'as the draw, {draw}, is below it'
          : 'as the draw, {draw}, is not below it',
        { draw: formatNumber(entry.u) },
      ),
      move.newPosition[bit],
    ],
  ];
  const declared = {
    label: msg('Bit'),
    help: msg('The bit whose numbers are listed, counted from 1.'),
    type: whole(1, count),
    live: true,
    slider: { min: 1, max: count, step: 1 },
  };
  return (
    <>
      <Control
        declared={declared}
        value={bit + 1}
        onChange={(value) => setWanted(value as number)}
      />
      <ChartFrame
        height={84}
        left={28}
        label={t('The sigmoid. Bit {bit} has a chance of {chance} of becoming 1.', {
          bit: bit + 1,
          chance: formatNumber(chance),
        })}
      >
        {(frame) => <Sigmoid {...{ frame, move, bit }} />}
      </ChartFrame>
      <table
        className="table move-table"
        aria-label={t('The next value of bit {bit}', { bit: bit + 1 })}
      >
        <tbody>
          {rows.map(([symbol, text, value, role], k) => (
            <tr key={k} data-role={role}>
              <th scope="row">
                <Notation text={symbol} /> {text}
              </th>
              <td>{typeof value === 'number' ? formatNumber(value) : value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export default function BitInspector(): ReactNode {
  return <InspectorFrame>{(move) => <BitDetails move={move} />}</InspectorFrame>;
}
