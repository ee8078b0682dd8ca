import { runTask } from '../experiments/task.ts';
import { withExtras, loadExtras } from '../catalogue/extras.ts';
import { type Pausable, finish, asTask } from '../core/task.ts';
import { checkScene } from '../scene/checkScene.ts';
import { isRecord } from '../scene/checkSettings.ts';
import { orNotify } from '../lab/orNotify.ts';
import type { Lab } from '../lab/Lab.ts';
import {
  hasSettings,
  isLabParameter,
  MAX_LINK_LENGTH,
  writeLink,
  readLinkInSlices,
} from '../scene/link/link.ts';
import type { ParsedScene } from '../scene/scene.ts';

// Safari throws after 100 writes in 30 seconds. This allows 75, and a burst of 20 more.
const WRITE_INTERVAL_MS = 400;
const BURST_MS = 20 * WRITE_INTERVAL_MS;
/** A playing swarm is noted more rarely, which saves up writes for edits. */
const PLAYING_INTERVAL_MS = 600;
/** A browser can take a second over a longer address, so the iteration alone is no reason to write it. */
const LONG_LINK = 200_000;
const MAX_LENGTH_READ_AT_ONCE = 100_000;
/** New runs that follow each other this closely, as when a slider is dragged, share an entry. */
const ONE_GESTURE_MS = 1000;

/** The scene in the window's address, or else `bare`. A run that was playing resumes where it was. */
function* readAddressInSlices(window: Window, bare: ParsedScene): Pausable<ParsedScene> {
  const { scene, errors } = (yield* readLinkInSlices(window.location)) ?? bare;
  const state: unknown = window.history.state;
  const iteration = isRecord(state) ? state.psoLabIteration : undefined;
  const resumed = checkScene({ iteration }, []);
  return {
    scene: { ...scene, page: { ...scene.page, ...resumed.scene.page } },
    errors: [...errors, ...resumed.errors],
  };
}

export const readAddress = (window: Window, bare: ParsedScene): ParsedScene =>
  finish(readAddressInSlices(window, bare));

/** Hands over the address's scene: at once, unless it is long or needs parts that have yet to load. */
export function withAddress(
  window: Window,
  bare: ParsedScene,
  use: (parsed: ParsedScene) => void,
): void | Promise<void> {
  const { search, hash } = window.location;
  if (search.length + hash.length <= MAX_LENGTH_READ_AT_ONCE)
    return withExtras(() => use(readAddress(window, bare)));
  return loadExtras().then(async () => {
    const task = asTask(readAddressInSlices(window, bare), 0);
    const parsed = await runTask(task, new AbortController().signal);
    await new Promise((resolve) => setTimeout(resolve));
    // Someone may have entered another address meanwhile.
    if (window.location.hash === hash) use(parsed!);
    else await withAddress(window, bare, use);
  });
}

/**
 * Keeps the address describing the scene, and the scene following the address. Each new run gets
 * an entry of its own, so that Back returns to the one before. Returns the function that stops it.
 */
export function followAddress(lab: Lab, window: Window, bare: ParsedScene): () => void {
  const { history, location } = window;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writtenAt = -Infinity;
  let allowedAt = -Infinity;
  let replacedAt = -Infinity;
  let wantsEntry = false;
  let isReading = false;
  let written = { hash: location.hash, iteration: -1 };
  let { runNumber } = lab.store.getState();
  const untouched = hasSettings(location) ? null : describe().link;

  function describe(): { link: string; iteration: number } {
    const scene = lab.scene();
    const { autoplay, iteration = 0 } = scene.page;
    // While playing, the iteration goes into the entry's state, so that the address holds still.
    const page = autoplay ? { ...scene.page, iteration: 0 } : scene.page;
    return { link: writeLink({ ...scene, page }), iteration };
  }

  function write(): void {
    timer = undefined;
    // Someone has entered another address, and its event is still to come.
    if (isReading || location.hash !== written.hash || lab.store.getState().page.embed) return;
    const { link, iteration } = describe();
    const url = new URL(location.href);
    for (const name of new Set(url.searchParams.keys())) {
      if (isLabParameter(name.replace(/^(amp;)+/, ''))) url.searchParams.delete(name);
    }
    // A link that could not be read back is left out.
    if (link.length >= MAX_LINK_LENGTH) url.hash = '';
    else if (link !== untouched || url.hash !== '') url.hash = link;
    const isNoted = iteration === written.iteration || link.length > LONG_LINK;
    if (url.href === location.href && isNoted) return;
    try {
      // A frame's entries would land in its host's history.
      history[wantsEntry && window.parent === window ? 'pushState' : 'replaceState'](
        { psoLabIteration: iteration },
        '',
        url,
      );
    } catch {
      // Some frames forbid it. The Share dialog still gives the link.
    }
    wantsEntry = false;
    writtenAt = performance.now();
    allowedAt = Math.max(allowedAt, writtenAt - BURST_MS) + WRITE_INTERVAL_MS;
    written = { hash: location.hash, iteration };
  }

  function read(): void {
    if (location.hash === written.hash) return;
    written = { hash: location.hash, iteration: -1 };
    // Until it has been read, the scene that is playing must not be written over it.
    isReading = true;
    const reading = withAddress(window, bare, (parsed) => {
      lab.open(parsed);
      isReading = wantsEntry = false;
    });
    orNotify(lab, () => reading?.finally(() => (isReading = false)));
  }

  const unsubscribe = lab.store.subscribe((state, before) => {
    const now = performance.now();
    if (state.runNumber !== runNumber && !isReading) {
      wantsEntry ||= now - replacedAt > ONE_GESTURE_MS;
      replacedAt = now;
    }
    runNumber = state.runNumber;
    if (isReading) return;
    // An edit cannot wait: a reload takes the address as it was before `beforeunload`.
    if (!state.playing || state.settings !== before.settings || state.page !== before.page) {
      clearTimeout(timer);
      timer = setTimeout(write, allowedAt - now);
    }
    timer ??= setTimeout(write, Math.max(allowedAt, writtenAt + PLAYING_INTERVAL_MS) - now);
  });
  window.addEventListener('hashchange', read);
  window.addEventListener('beforeunload', write);
  return () => {
    clearTimeout(timer);
    unsubscribe();
    window.removeEventListener('hashchange', read);
    window.removeEventListener('beforeunload', write);
  };
}
