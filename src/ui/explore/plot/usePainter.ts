import { useEffect, useState } from 'react';
import type { FrameInfo } from '../../../render/Camera.ts';
import { prefersReducedMotion } from '../../../lab/Player.ts';
import { useIsPrinting, useLab } from '../../context.ts';

/** Runs `painter` in the lab's frame loop. It returns true if it needs another frame, and should keep its identity between renders. */
export function usePainter(painter: (frameInfo: FrameInfo) => boolean | void): void {
  const { player } = useLab();
  const isPrinting = useIsPrinting();
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  useEffect(() => {
    const paint = (now: number): boolean | void => {
      try {
        return painter({ now, isStill: prefersReducedMotion(), isForPrint: isPrinting });
      } catch (error) {
        return setFailure({ error });
      }
    };
    if (isPrinting) {
      player.settle();
      paint(performance.now());
    }
    return player.frames.add(paint);
  }, [player, painter, isPrinting]);
  // Thrown here, it reaches this panel's boundary rather than stopping the loop for all.
  if (failure) throw failure.error;
}
