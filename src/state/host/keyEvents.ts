export const KEY_EVENTS = ['keydown', 'keypress', 'keyup'] as const;

/** AltGr, which types ordinary characters, is reported as Ctrl with Alt. */
export const isModified = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');

/** Sends a copy of a key's event that cannot leave a shadow root. Cancelling the copy cancels the key. */
export function sendCopy(event: KeyboardEvent, target: EventTarget): void {
  const { key, code, keyCode, charCode, repeat, isComposing } = event;
  const { ctrlKey, shiftKey, altKey, metaKey } = event;
  const copy = new KeyboardEvent(event.type, {
    key,
    code,
    keyCode,
    charCode,
    repeat,
    isComposing,
    ctrlKey,
    shiftKey,
    altKey,
    metaKey,
    modifierAltGraph: event.getModifierState('AltGraph'),
    bubbles: true,
    cancelable: true,
  });
  if (!target.dispatchEvent(copy)) event.preventDefault();
}
