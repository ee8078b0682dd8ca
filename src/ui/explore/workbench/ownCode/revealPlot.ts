/** Scrolls no further than it takes to bring this lab's plot into view. */
export function revealPlot(from: Element): void {
  from.closest('.explore')?.querySelector('.plot')?.scrollIntoView?.({ block: 'nearest' });
}
