// What jsdom lacks, and a lab to test in it. Nothing is drawn here: the browser tests look at that.

import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { vi } from 'vitest';
import { Lessons } from '../../src/lessons/Lessons.ts';
import { Lab } from '../../src/lab/Lab.ts';
import { readLink } from '../../src/scene/link/link.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { LabApp } from '../../src/ui/LabApp.tsx';

const ignore = () => {};
const observerOf = (entry) =>
  class {
    constructor(listener) {
      this.observe = (target) => listener([{ target, ...entry }]);
    }
    disconnect() {}
  };

Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  ResizeObserver: observerOf({ contentRect: { width: 400, height: 400 } }),
  // Out of view, a lab draws no frames, so time passes only when a test steps.
  IntersectionObserver: observerOf({ isIntersecting: false }),
  matchMedia: () => Object.assign(new EventTarget(), { matches: false }),
});
// Each look at the clock costs the same, so that a short seek ends in one slice on any machine.
let clock = 0;
performance.now = () => (clock += 0.1);
HTMLCanvasElement.prototype.getContext = () => new Proxy({}, { get: () => ignore });
CSSStyleSheet.prototype.replaceSync = ignore;
for (const { prototype } of [Document, ShadowRoot]) prototype.adoptedStyleSheets = [];
Object.assign(HTMLDialogElement.prototype, {
  showModal() {
    this.open = true;
  },
  close() {
    this.open = false;
    this.dispatchEvent(new Event('close'));
  },
});

export const LAB_ADDRESS = 'https://example.org/lab/';

/** Shows the whole app, on these settings or on the part of a link after the #. */
export async function showLab(scene = {}, hostContext = {}) {
  const lab = new Lab(
    typeof scene === 'string' ? readLink({ hash: scene }) : { scene: sceneOf(scene), errors: [] },
  );
  render(
    <LabApp
      lab={lab}
      hostContext={{ ownsPage: true, labAddress: LAB_ADDRESS, Lessons, ...hostContext }}
    />,
  );
  await loaded();
  const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
  return {
    lab,
    user,
    state: lab.store.getState,
    /** Presses a button, and waits for whatever that loads. */
    async press(name) {
      await user.click(button(name));
      await loaded();
    },
    /** Replaces the text of a field. */
    async fill(label, text) {
      await user.clear(screen.getByLabelText(label));
      await user.paste(text);
    },
  };
}

/** Waits for the parts that are fetched on demand. */
export const loaded = () => act(() => vi.dynamicImportSettled());

// No style sheet is in force, so there is no need to work out what is hidden, which is slow.
export const queryButton = (name) => screen.queryByRole('button', { name, hidden: true });
export const button = (name) => screen.getByRole('button', { name, hidden: true });
export const alerts = () =>
  [...document.querySelectorAll('[role=alert]')].map(({ textContent }) => textContent);
