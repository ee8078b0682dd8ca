import type { PlotProps } from '../plot/plotProps.ts';
import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import type { HitAreas } from '../../../render/problemViews/problemView.ts';
import { PROBLEM_VIEWS } from '../../../render/problemViews/list.ts';
import { canvasPen, freshContext } from '../../../render/canvas.ts';
import type { Lab } from '../../../lab/Lab.ts';
import { editCity } from '../../../lab/problemData.ts';
import { allows, useLab, useTheme, useTranslate } from '../../context.ts';
import { reachOf } from '../plot/plotGestures.ts';
import { watchGestures, type Gestures } from '../plot/pointerGestures.ts';
import { usePainter } from '../plot/usePainter.ts';

function problemGestures(lab: Lab, hitAreas: () => HitAreas | null): Gestures {
  const mayEdit = (): boolean =>
    allows(lab, 'data') && lab.run.engine.landscape.problem.kind === 'tour';
  return {
    cursor: (at) => (hitAreas()?.targetAt(at, reachOf(false)) ? 'pointer' : ''),
    tap(at, isTouch) {
      const target = hitAreas()?.targetAt(at, reachOf(isTouch));
      const place = hitAreas()?.placeAt?.(at);
      if (place) {
        if (!mayEdit()) return;
        if (target?.kind === 'city') editCity(lab, target.index, null);
        else editCity(lab, lab.run.engine.dimensions, place);
      } else if (allows(lab, 'inspector')) {
        lab.select(target?.kind === 'particle' ? target.index : null);
        lab.pin(target?.kind === 'archive' ? target.point : null);
      }
    },
    grab(start, { isTouch }) {
      const target = hitAreas()?.targetAt(start, reachOf(isTouch));
      if (target?.kind !== 'city' || !mayEdit() || (isTouch && lab.store.getState().page.embed))
        return null;
      return {
        move(at) {
          const place = hitAreas()?.placeAt?.(at);
          if (place) lab.hold([target.index, ...place]);
        },
        end(isCancelled) {
          const { held } = lab.store.getState();
          lab.hold(null);
          if (held && !isCancelled && mayEdit()) editCity(lab, target.index, held.slice(1));
        },
      };
    },
  };
}

export default function ProblemPlot({ size, subject }: PlotProps): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const theme = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  const hitAreas = useRef<HitAreas>(null);
  useEffect(
    () =>
      watchGestures(
        canvas.current!,
        problemGestures(lab, () => hitAreas.current),
      ),
    [lab],
  );
  usePainter(
    useCallback(() => {
      const picture = lab.player.picture();
      const { kind } = picture.engine.landscape.problem;
      const pen = canvasPen(freshContext(canvas.current!, size));
      hitAreas.current =
        kind === 'continuous' || !lab.run.isStarted
          ? null
          : PROBLEM_VIEWS[kind](pen, picture, { left: 0, top: 0, ...size }, theme);
    }, [lab, theme, size]),
  );
  return (
    <canvas
      ref={canvas}
      style={{ width: size.width, height: size.height }}
      data-layer="problem"
      role="img"
      aria-label={t(
        'Picture of {count, plural, one {# particle} other {# particles}} on {problem}',
        subject,
      )}
    />
  );
}
