import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Lab } from '../../lab/Lab.ts';

/**
 * Whether the page is being printed. A browser prints as soon as `beforeprint` returns, without
 * scrolling and without a frame, so all that a lab had put off must be done within that event.
 */
export function usePrinting({ player }: Lab): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    function prepare(): void {
      player.settle();
      player.frames.paint(performance.now());
      flushSync(() => setPrinting(true));
    }
    addEventListener('beforeprint', prepare, { signal: stop.signal });
    addEventListener('afterprint', () => setPrinting(false), { signal: stop.signal });
    return () => stop.abort();
  }, [player]);
  return isPrinting;
}
