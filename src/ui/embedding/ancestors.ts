/** An element and all that contains it on screen, innermost first, through slots and shadow roots. */
export function selfAndAncestors(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? selfAndAncestors(parent) : [])];
}

/** Slide decks hide a slide by fading it out. Safari has `checkVisibility` only from 17.4. */
export const isFadedOut = (element: Element): boolean =>
  getComputedStyle(element).visibility === 'hidden' ||
  selfAndAncestors(element).some((one) => getComputedStyle(one).opacity === '0');
