import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Size } from '../../../render/canvas.ts';
import { Surface } from '../../../render/surface/Surface.ts';

import { allows, useLab, useTheme, useTranslate } from '../../context.ts';
import { reachOf } from './plotGestures.ts';
import { watchGestures } from './pointerGestures.ts';
import { usePainter } from './usePainter.ts';

const RADIANS_PER_PIXEL = 0.008;
const KEY_TURNS: Record<string, [number, number]> = {
  ArrowLeft: [-0.15, 0],
  ArrowRight: [0.15, 0],
  ArrowUp: [0, -0.1],
  ArrowDown: [0, 0.1],
};

export default function SurfacePlot({ size, label }: { size: Size; label: string }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const theme = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [surface] = useState(() => new Surface());

  const turn = useCallback(
    (across: number, down: number) => {
      surface.turn(across, down);
      lab.player.frames.request();
    },
    [lab, surface],
  );

  useEffect(
    () =>
      watchGestures(canvas.current!, {
        grab: (_, { isTouch }) =>
          isTouch && lab.store.getState().page.embed
            ? null
            : { move: (_at, [dx, dy]) => turn(dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL) },
        tap(at, isTouch) {
          if (!allows(lab, 'inspector')) return;
          lab.select(surface.particleAt(lab.player.picture(), at, reachOf(isTouch)));
        },
        zoom: (_factor, _at, [dx, dy]) => turn(dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL),
        cursor: () => 'grab',
      }),
    [lab, surface, turn],
  );

  usePainter(
    useCallback(
      (frameInfo) => surface.draw(canvas.current!, lab.player.picture(), theme, size, frameInfo),
      [lab, surface, theme, size],
    ),
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (!Object.hasOwn(KEY_TURNS, event.key)) return;
    event.preventDefault();
    turn(...KEY_TURNS[event.key]);
  }

  return (
    <canvas
      ref={canvas}
      style={{ width: size.width, height: size.height }}
      data-layer="surface"
      title={t('Drag to turn the surface.')}
      role="application"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
    />
  );
}
