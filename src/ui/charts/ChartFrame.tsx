import { useRef, type ReactNode } from 'react';
import { drawAxes, type Tick } from '../../render/axes.ts';
import { Labels } from '../../render/Labels.ts';
import type { Box, Point } from '../../render/pen.ts';
import { useTheme } from '../context.ts';
import { Drawing } from './Drawing.tsx';
import { useSize } from '../useSize.ts';

interface FrameProps {
  /** In CSS pixels, before the theme's scale. */
  height: number;
  label: string;
  /** A chart that holds controls is a group; any other is one image. */
  isInteractive?: boolean;
  left?: number;
  bottom?: number;
  children(frame: Box): ReactNode;
}

/** An SVG as wide as its container, which tells its content where the plotting area is. */
export function ChartFrame(props: FrameProps): ReactNode {
  const { label, isInteractive, left = 44, bottom = 20, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref, [290, props.height]);
  const { scale } = useTheme();
  const height = props.height * scale;
  return (
    <div ref={ref} className="chart" style={{ height }}>
      {size && (
        <svg
          width={size.width}
          height={height}
          viewBox={`0 0 ${size.width} ${height}`}
          role={isInteractive ? 'group' : 'img'}
          aria-label={label}
        >
          {children({
            left: left * scale,
            top: 7 * scale,
            width: Math.max(1, size.width - (left + 14) * scale),
            height: height - (7 + bottom) * scale,
          })}
        </svg>
      )}
    </div>
  );
}

interface AxesProps {
  frame: Box;
  across: readonly Tick[];
  up: readonly Tick[];
}

export function ChartAxes({ frame, across, up }: AxesProps): ReactNode {
  const theme = useTheme();
  const margin = 14 * theme.scale;
  const bounds = {
    left: 0,
    top: 0,
    width: frame.left + frame.width + margin,
    height: frame.top + frame.height + 2 * margin,
  };
  const axes = {
    kind: 'chart',
    across: { name: '', ticks: across },
    up: { name: '', ticks: up },
  } as const;
  return <Drawing draw={(pen) => drawAxes(new Labels(pen, bounds), frame, axes, theme)} />;
}

export const pathOf = (points: readonly Point[]): string =>
  points.map(([x, y], k) => `${k === 0 ? 'M' : 'L'}${x.toFixed(1)},${y.toFixed(1)}`).join('');
