export const KEY_EVENTS = ['keydown', 'keypress', 'keyup'] as const;

/** AltGr, which types ordinary characters, is reported as Ctrl with Alt. */
export const isModified = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');

function fieldsOf(event: KeyboardEvent): KeyboardEventInit {
  const { key, code, keyCode, charCode, repeat, isComposing } = event;
  const { ctrlKey, shiftKey, altKey, metaKey } = event;
  return { key, code, keyCode, charCode, repeat, isComposing, ctrlKey, shiftKey, altKey, metaKey };
}

const BUBBLING = { bubbles: true, cancelable: true };

/** Sends a copy of a key's event to the host. Cancelling the copy cancels the key. */
export function sendCopy(event: KeyboardEvent, target: EventTarget): void {
  const copy = new KeyboardEvent(event.type, { ...fieldsOf(event), ...BUBBLING });
  if (!target.dispatchEvent(copy)) event.preventDefault();
}

/** As `sendCopy`, but it stays in the target's shadow root, which in Firefox no KeyboardEvent does. */
export function sendPrivateCopy(event: KeyboardEvent, target: EventTarget): void {
  const copy = Object.assign(new Event(event.type, BUBBLING), fieldsOf(event), {
    getModifierState: (modifier: string) => event.getModifierState(modifier),
  });
  if (!target.dispatchEvent(copy)) event.preventDefault();
}
