import { symbols } from '../../../locales/notation.ts';
import type { Viewport } from '../../../scene/viewTypes.ts';
import type { Coefficients } from '../../../core/move.ts';
import { range } from 'd3-array';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { order1Limit, order2Limit } from '../../../analysis/stability.ts';
import { clamp } from '../../../core/math/vectors.ts';
import { formatNumber } from '../../../render/format.ts';
import type { Box, Point } from '../../../render/pen.ts';
import { fromPixel, toPixel } from '../../../render/viewport.ts';
import type { Lab } from '../../../lab/Lab.ts';
import { ChartAxes, pathOf } from '../../charts/ChartFrame.tsx';
import { useLab, useTranslate } from '../../context.ts';
import { watchGestures } from '../plot/pointerGestures.ts';

/** ω across, φp + φg up. */
const MAP: Viewport = [-1.1, 1.5, -0.5, 8.3];
const KEY_STEPS: Record<string, Point> = {
  ArrowLeft: [-0.02, 0],
  ArrowRight: [0.02, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
};

function ownShareOf({ phiP, phiG }: Coefficients): number {
  const share = phiP / (phiP + phiG);
  return Math.abs(share) < 100 ? share : 0.5;
}

/** Sets the sliders from a point of the map, dividing the sum as `share` says. */
function setFromMap(lab: Lab, [omega, sum]: Point, share: number): void {
  const round = (value: number): number => Math.round(value * 100) / 100 + 0;
  const total = clamp(sum, MAP[2], 8);
  const patch = {
    omega: round(clamp(omega, -1, MAP[1])),
    omegaEnd: null,
    phiP: round(total * share),
    phiG: round(total * (1 - share)),
  };
  const { unused } = lab.store.getState();
  void lab.set(Object.fromEntries(Object.entries(patch).filter(([key]) => !unused.includes(key))));
}

interface Props {
  frame: Box;
  coefficients: Coefficients;
  verdict: string;
}

export function StabilityMap({ frame, coefficients, verdict }: Props): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const ground = useRef<SVGRectElement>(null);
  const { left, top, width, height } = frame;
  const { omega, phiP, phiG } = coefficients;
  const at = (x: number, y: number): Point => toPixel(MAP, frame, x, y);
  const region = (limit: (omega: number) => number): string =>
    `${pathOf([at(-1, 0), ...range(-0.999, 1, 0.01998).map((x) => at(x, limit(x))), at(1, 0)])}Z`;
  const point: Point = [clamp(omega, MAP[0], MAP[1]), clamp(phiP + phiG, MAP[2], MAP[3])];
  const [dotX, dotY] = at(...point);

  // A drag changes the verdict, which may resize the map. Watching anew would then drop the drag.
  const latestFrame = useRef(frame);
  useEffect(() => {
    latestFrame.current = frame;
  });

  useEffect(() => {
    const inMap = (pixel: Point): Point => fromPixel(MAP, latestFrame.current, pixel);
    const now = (): Coefficients => lab.store.getState().readout.coefficients!;
    const shareNow = (): number => ownShareOf(now());
    return watchGestures(ground.current!.ownerSVGElement!, {
      tap: (pixel) => setFromMap(lab, inMap(pixel), shareNow()),
      grab(start, { isTouch }) {
        const dot = now();
        const [x, y] = inMap(start);
        const isOnDot = Math.abs(x - dot.omega) < 0.3 && Math.abs(y - dot.phiP - dot.phiG) < 1.8;
        const share = shareNow();
        return isTouch && !isOnDot
          ? null
          : { move: (pixel) => setFromMap(lab, inMap(pixel), share) };
      },
    });
  }, [lab]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!Object.hasOwn(KEY_STEPS, event.key)) return;
    event.preventDefault();
    const [dx, dy] = KEY_STEPS[event.key];
    setFromMap(lab, [point[0] + dx, point[1] + dy], ownShareOf(coefficients));
  }

  const caption = (
    text: string,
    x: number,
    y: number,
    anchor: 'start' | 'middle' | 'end',
  ): ReactNode => (
    <text x={at(x, y)[0]} y={at(x, y)[1]} textAnchor={anchor} dy="0.35em">
      {text}
    </text>
  );
  return (
    <g className="stability-map">
      <rect ref={ground} x={left} y={top} width={width} height={height} />
      <path className="order-1" d={region(order1Limit)} />
      <path className="order-2" d={region((x) => order2Limit(x, ownShareOf(coefficients)))} />
      <ChartAxes
        frame={frame}
        across={[-1, -0.5, 0, 0.5, 1].map((x) => ({
          at: (x - MAP[0]) / (MAP[1] - MAP[0]),
          label: formatNumber(x),
        }))}
        up={[0, 4, 8].map((y) => ({ at: (y - MAP[2]) / (MAP[3] - MAP[2]), label: String(y) }))}
      />
      <g aria-hidden>
        {caption(t(symbols('ω')), 1.45, 0.2, 'end')}
        {caption(t(symbols('φp + φg')), -1.05, 7.3, 'start')}
        {caption(t('Explodes'), -0.75, 5, 'start')}
        {caption(t('Mean only'), 0.97, 4.9, 'end')}
        {caption(t('Settles'), 0.2, 1.4, 'middle')}
      </g>
      <circle
        className="dot"
        cx={dotX}
        cy={dotY}
        r={6.5}
        tabIndex={0}
        role="slider"
        aria-label={t('Point on the stability map')}
        aria-valuenow={point[0]}
        aria-valuemin={MAP[0]}
        aria-valuemax={MAP[1]}
        aria-valuetext={t('ω {omega}, φp + φg {sum}. {verdict}', {
          omega: formatNumber(omega),
          sum: formatNumber(phiP + phiG),
          verdict,
        })}
        onKeyDown={onKeyDown}
      />
    </g>
  );
}
