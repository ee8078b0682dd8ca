import { isModified } from '../embedding/keyEvents.ts';

const TEXT_FIELD =
  'textarea, [contenteditable], input:not([type=range], [type=radio], [type=checkbox])';

/** The keys that the browser gives a meaning on each kind of control. One character is a typed one. */
const KEYS_OF: readonly (readonly [selector: string, keys: RegExp])[] = [
  [TEXT_FIELD, /^(?!Page|Tab$|F\d)/],
  ['select', /^(.$|Arrow|Home|End|Enter)/u],
  ['[type=range], .tex, .equation, .table-scroll', /^(Arrow|Home|End)/],
  ['[type=radio]', /^( |Arrow)/],
  ['button, summary, [type=checkbox]', /^ /],
  ['button, summary, a, [tabindex="0"]', /^Enter/],
  ['[aria-expanded=true]', /^Escape/],
];
/** With Ctrl, Alt or ⌘, these select, copy, paste, undo and move by words. */
const EDITING_KEYS = /^([acvxyz]$|Arrow|Home|End|Backspace|Delete)/i;

/** Whether the control that has the focus needs this key itself. `path` leads from it to the lab. */
export function isControlKey(event: KeyboardEvent, path: readonly Element[]): boolean {
  const [target] = path;
  if (!target) return false;
  if (isModified(event)) return target.matches(TEXT_FIELD) && EDITING_KEYS.test(event.key);
  return (
    path.some((element) => element.matches('dialog')) ||
    KEYS_OF.some(([selector, keys]) => target.matches(selector) && keys.test(event.key))
  );
}
