import { Sentence } from '../../Sentence.tsx';
import { type Message, msg } from '../../../locales/message.ts';
import type { Coefficients } from '../../../core/move.ts';
import { useId, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { lonePath, mannerOf, type Manner } from '../../../analysis/loneParticle.ts';
import { stabilityOf } from '../../../analysis/stability.ts';
import { Random, seedState } from '../../../core/math/random.ts';
import { clamp } from '../../../core/math/vectors.ts';
import type { Box } from '../../../render/pen.ts';
import { ChartFrame, pathOf } from '../../charts/ChartFrame.tsx';
import { useLabState, useTranslate } from '../../context.ts';
import { Help } from '../../controls/Help.tsx';
import { StabilityMap } from './StabilityMap.tsx';

const STEPS = 40;
const SAMPLE_SEEDS = [1, 2, 3];

const MANNERS: Record<Manner, Message> = {
  settling: msg('settling smoothly'),
  oscillating: msg('oscillating'),
  zigzagging: msg('zigzagging'),
  exploding: msg('exploding'),
  undamped: msg('never slowing'),
};

function verdictOf(coefficients: Coefficients): Message {
  const { order1, order2 } = stabilityOf(coefficients);
  if (order2) return msg('Yes: order-2 stable');
  return msg(order1 ? 'Only its mean: order-1 stable' : 'No: unstable');
}

function LonePaths({ frame, coefficients }: { frame: Box; coefficients: Coefficients }): ReactNode {
  const mean = lonePath(coefficients, STEPS);
  const reach = clamp(Math.max(...mean.map(Math.abs)), 1.3, 30);
  const middle = frame.top + frame.height / 2;
  const line = (path: number[]): string =>
    pathOf(
      path.map((x, t) => [
        frame.left + (frame.width * t) / STEPS,
        middle - (clamp(x / reach, -1.2, 1.2) * frame.height) / 2,
      ]),
    );
  return (
    <g className="lone-paths">
      <path className="change" d={`M${frame.left},${middle}h${frame.width}`} />
      {SAMPLE_SEEDS.map((seed) => (
        <path
          key={seed}
          className="sample"
          d={line(lonePath(coefficients, STEPS, new Random(seedState(seed))))}
        />
      ))}
      <path className="curve" d={line(mean)} />
    </g>
  );
}

export function StabilityPanel(): ReactNode {
  const t = useTranslate();
  const helpId = useId();
  const coefficients = useLabState(useShallow((state) => state.readout.coefficients));
  const isStarted = useLabState((state) => state.readout.isStarted);
  const isGiven = useLabState((state) => state.settings.fixedRandom !== null);
  if (!isStarted) return null;
  if (!coefficients) {
    return (
      <p className="panel note">
        {t(
          isGiven
            ? 'The stability map assumes that rp and rg are drawn at random, and here they are given.'
            : 'The stability map describes the basic update rule, and says nothing of this algorithm.',
        )}
      </p>
    );
  }
  const verdict = t(verdictOf(coefficients));
  const manner = MANNERS[mannerOf(coefficients)];
  return (
    <div className="panel stability">
      <div className="chart-head">
        <h3>{t('Will it settle?')}</h3>
        <Help id={helpId} about={t('the stability map')}>
          {t(
            'In the pale region a particle’s expected position converges (order 1); in the darker one its variance does too (order 2). That region depends on how φp and φg divide their sum. Drag the dot to set the sliders.',
          )}
        </Help>
        <span className="note verdict">{verdict}</span>
      </div>
      <ChartFrame
        height={150}
        left={22}
        isInteractive
        label={t('Stability map of ω against φp + φg')}
      >
        {(frame) => <StabilityMap frame={frame} coefficients={coefficients} verdict={verdict} />}
      </ChartFrame>
      <p className="note">
        <Sentence
          message={msg('One particle with no walls, on average: {manner}')}
          parts={{ manner: <b>{t(manner)}</b> }}
        />
      </p>
      <ChartFrame
        height={52}
        left={22}
        bottom={6}
        label={t('A particle with fixed attractors, over {steps} steps: {manner}', {
          steps: STEPS,
          manner,
        })}
      >
        {(frame) => <LonePaths frame={frame} coefficients={coefficients} />}
      </ChartFrame>
      <p className="note small">
        {t(
          'Assumes that p and g stand still, with no walls or cap. Settling on a point is not the same as finding the optimum.',
        )}
      </p>
    </div>
  );
}
