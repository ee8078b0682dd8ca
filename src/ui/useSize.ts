import { useLayoutEffect, useMemo, useState, type RefObject } from 'react';
import type { Size } from '../render/canvas.ts';
import { useIsPrinting } from './context.ts';
import { useMedia } from './useMedia.ts';

const MAX_DENSITY = 3;

/**
 * An element's size, kept current as it is resized or moved to another screen. The layout on paper
 * cannot be measured, so for print it is at most `onPaper`, and the style sheet scales the drawing.
 */
export function useSize(
  ref: RefObject<Element | null>,
  [paperWidth, paperHeight]: readonly [width: number, height: number],
): Size | null {
  const [size, setSize] = useState<Size | null>(null);
  const isPrinting = useIsPrinting();
  const ratio = globalThis.devicePixelRatio ?? 1;
  useMedia(`(resolution: ${ratio}dppx)`);
  useLayoutEffect(() => {
    const density = Math.min(ratio, MAX_DENSITY);
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      setSize(width > 0 && height > 0 ? { width, height, density } : null);
    });
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [ref, ratio]);
  const printed = useMemo(
    () => ({
      width: Math.min(size?.width ?? Infinity, paperWidth),
      height: Math.min(size?.height ?? Infinity, paperHeight),
      density: MAX_DENSITY,
    }),
    [size, paperWidth, paperHeight],
  );
  return isPrinting ? printed : size;
}
