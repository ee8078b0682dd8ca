/** The height inside the host's padding. It is not positive for a host that has no box. */
function roomIn(host: Element): number {
  const { paddingTop, paddingBottom } = getComputedStyle(host);
  return host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
}

/** Shrinks the plot until the lab fits its host. If no plot is small enough, the lab scrolls. */
function fit(host: Element, box: HTMLElement): void {
  const { style, scrollTop } = box;
  const limitTo = (height: number): void => style.setProperty('--fitted-height', `${height}px`);
  for (const name of ['--fitted-height', 'height', 'overflow']) style.removeProperty(name);
  const room = roomIn(host);
  // Both heights are rounded to whole pixels.
  if (!(room > 0) || box.offsetHeight <= room + 1) return;

  // What else takes height depends on the view and the width, so the limit is found by trial.
  let [fitting, tooTall] = [0, Math.ceil(room)];
  while (tooTall - fitting > 1) {
    const middle = Math.floor((fitting + tooTall) / 2);
    limitTo(middle);
    if (box.offsetHeight <= room) fitting = middle;
    else tooTall = middle;
  }
  limitTo(fitting || room);
  if (fitting > 0) return;
  Object.assign(style, { height: `${room}px`, overflow: 'hidden auto' });
  box.scrollTop = scrollTop;
}

/** Keeps the lab in `box` within whatever height the page gives to `host`, by any means. */
export function fitHeight(host: Element, box: HTMLElement, signal: AbortSignal): void {
  let frame: number | undefined;
  // Resizing from within a ResizeObserver's callback would raise an error in the host's window.
  function fitSoon(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      // While the box scrolls, only its content tells of a change.
      if (box.firstElementChild && box.firstElementChild !== content)
        sizes.observe((content = box.firstElementChild));
      fit(host, box);
    });
  }
  let content: Element | undefined;
  const sizes = new ResizeObserver(fitSoon);
  sizes.observe(host);
  sizes.observe(box);
  // A max-height can grow without the host growing.
  const styles = new MutationObserver(fitSoon);
  styles.observe(host, { attributeFilter: ['style', 'class'] });
  addEventListener('resize', fitSoon, { signal });
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    styles.disconnect();
    if (frame !== undefined) cancelAnimationFrame(frame);
  });
}
