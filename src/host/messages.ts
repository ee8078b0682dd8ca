import { CodedError } from '../locales/CodedError.ts';
import { coded } from '../locales/message.ts';
import { isRecord } from '../scene/checkSettings.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import { handleOf } from './handle.ts';
import type { LabHandle } from './hostTypes.ts';
import type { Lab } from '../lab/Lab.ts';
import { reportOf, watchEvents } from './events.ts';
import { isModified, sendCopy } from '../ui/embedding/keyEvents.ts';

function perform(handle: LabHandle, action: unknown, value: unknown): Promise<void> | void {
  if (action === 'play' || action === 'pause') return handle[action]();
  if (action === 'step' || action === 'seek') return handle[action](value as number);
  if (action === 'set') return handle.set(value as object);
  if (action !== 'state')
    throw new SettingsError(
      'action',
      action,
      coded('expected-option', 'It must be one of {options}.', {
        options: 'play, pause, step, seek, set, state',
      }),
    );
}

/** Lets the page round this frame drive the lab, and no other. docs/embedding.md has the messages. */
export function answerParent(lab: Lab, window: Window): void {
  const handle = handleOf(lab);
  // A sandboxed or local parent has no origin to name. Nothing here is secret.
  const post = (message: object): void => window.parent.postMessage(message, '*');

  async function answer({ id, action, value }: Record<string, unknown>): Promise<void> {
    try {
      await perform(handle, action, value);
      post({ type: 'pso-lab:reply', id, ok: true, state: reportOf(lab) });
    } catch (error) {
      if (!(error instanceof CodedError)) throw error;
      post({ type: 'pso-lab:reply', id, ok: false, error: error.message, code: error.code });
    }
  }

  window.addEventListener('message', ({ source, data }: MessageEvent<unknown>) => {
    if (source !== window.parent) return;
    // The keys must not go on acting on a slide that has gone.
    if (data === 'slide:stop' && window.document.hasFocus()) window.parent.focus();
    if (data === 'slide:start' || data === 'slide:stop')
      lab.player.frames.rest('slide', data === 'slide:stop');
    else if (isRecord(data) && data.type === 'pso-lab') void answer(data);
  });
  watchEvents(lab, (event, state) => post({ type: 'pso-lab:event', event, state }));
  post({ type: 'pso-lab:event', event: 'ready', state: reportOf(lab) });
}

/** A parent of the same origin gets the event itself. Any other is told in reveal.js's message. */
export function passKeyToParent(window: Window, event: KeyboardEvent): void {
  if (window.frameElement) return sendCopy(event, window.frameElement);
  // The message cannot tell of modifiers, and Tab only moves the focus.
  if (isModified(event) || event.shiftKey || event.key === 'Tab') return;
  window.parent.postMessage(JSON.stringify({ method: 'triggerKey', args: [event.keyCode] }), '*');
}

/** The second message is the one that Canvas listens for. */
export function reportHeight(window: Window, height: number): void {
  window.parent.postMessage({ type: 'pso-lab:height', height }, '*');
  window.parent.postMessage({ subject: 'lti.frameResize', height }, '*');
}
