import { selfAndAncestors } from './ancestors.ts';

const RECHECK_MS = 100;

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
function channelsOf(colour: string): number[] {
  if (!colour.includes('(')) return [0, 0, 0, 0];
  if (colour.startsWith('rgb')) return [...colour.match(/[\d.]+/g)!.map(Number), 1];
  // A canvas converts the other colour spaces, such as oklch.
  const pen = document.createElement('canvas').getContext('2d')!;
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pen.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

/**
 * The nearest ancestor that sets a background, or a nearly white or black text colour, decides.
 * Text counts since it is the only sign of a backdrop that is a picture or a separate element.
 */
function isOnDarkPage(element: Element): boolean {
  const styles = selfAndAncestors(element).map((one) => getComputedStyle(one));
  for (let k = 1; k < styles.length; k++) {
    const [red, green, blue, alpha] = channelsOf(styles[k].backgroundColor);
    if (alpha > 0.5) return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
    if (styles[k].color === styles[k + 1]?.color) continue;
    const text = channelsOf(styles[k].color).slice(0, 3);
    if (Math.min(...text) > 170) return true;
    if (Math.max(...text) < 85) return false;
  }
  const scheme = styles.at(-1)!.colorScheme ?? '';
  return (
    scheme.includes('dark') &&
    (!scheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches)
  );
}

function watchPageShade(element: Element, report: (isDark: boolean) => void): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function check(): void {
    timer = undefined;
    report(isOnDarkPage(element));
  }
  const checkSoon = (): void => void (timer ??= setTimeout(check, RECHECK_MS));

  const observer = new MutationObserver(checkSoon);
  for (const root of new Set(selfAndAncestors(element).map((one) => one.getRootNode())))
    observer.observe(root, { attributes: true, childList: true, subtree: true });
  // A theme may also arrive in a new style sheet, fade in, or hang on a ticked box.
  for (const type of ['load', 'transitionend', 'change'])
    element.ownerDocument.addEventListener(type, checkSoon, { capture: true, signal });
  element.ownerDocument.defaultView
    ?.matchMedia('(prefers-color-scheme: dark)')
    .addEventListener('change', checkSoon, { signal });
  check();
  return () => {
    stop.abort();
    observer.disconnect();
    clearTimeout(timer);
  };
}

export interface PageShade {
  isDark(): boolean;
  /** Reports the shade now, and whenever it may have changed. Returns the function that stops it. */
  watch(report: (isDark: boolean) => void): () => void;
}

/** The shade of the page round an element or a frame. */
export const pageShadeRound = (element: Element): PageShade => ({
  isDark: () => isOnDarkPage(element),
  watch: (report) => watchPageShade(element, report),
});
