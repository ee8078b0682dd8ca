import type { ParsedScene } from '../scene/scene.ts';
import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { createRoot } from 'react-dom/client';
import { Lessons } from '../lessons/Lessons.ts';
import { handleOf } from './handle.ts';
import { followAddress, withAddress } from './address.ts';
import { answerParent, passKeyToParent, reportHeight } from './messages.ts';
import type { PageShade } from '../ui/embedding/pageShade.ts';
import type { LabHandle } from './hostTypes.ts';
import { Lab } from '../lab/Lab.ts';
import { readLink } from '../scene/link/link.ts';
import { openingScene } from '../lab/openingScenes.ts';
import type { HostContext } from '../ui/context.ts';
import { LabApp } from '../ui/LabApp.tsx';

declare global {
  interface Window {
    psoLab: LabHandle;
  }
}

/** Makes the whole document a lab. An offline file has its scene in the container's `data-scene`. */
export function startPage(ownScript: HostContext['ownScript']): void {
  const container = document.getElementById('pso-lab')!;
  const bare = readLink({ hash: container.dataset.scene ?? '' }) ?? {
    scene: openingScene('explore'),
    errors: [],
  };
  withAddress(window, bare, (parsed) =>
    showLab(new Lab(parsed), container, bare, ownScript),
  )?.catch(({ message }: Error) => (container.textContent = message));
}

function showLab(
  lab: Lab,
  container: HTMLElement,
  bare: ParsedScene,
  ownScript: HostContext['ownScript'],
): void {
  const isFramed = window.parent !== window;
  document.fonts.add(
    new FontFace('PSO Lab Sans', `url(${fontUrl})`, { weight: '100 900', display: 'swap' }),
  );
  window.psoLab = handleOf(lab);
  // It must not play before it is known to be in view.
  lab.player.frames.rest('unseen', true);
  followAddress(lab, window, bare);
  if (isFramed) answerParent(lab, window);

  const hostContext: HostContext = {
    ownsPage: true,
    Lessons,
    labAddress: /^(https?|file):$/.test(location.protocol) ? location.href.split(/[?#]/)[0] : null,
    ownScript,
    onHeight: isFramed ? (height) => reportHeight(window, height) : undefined,
    onUnusedKey: isFramed ? (event) => passKeyToParent(window, event) : undefined,
  };
  const show = (pageShade?: PageShade): void =>
    createRoot(container).render(<LabApp {...{ lab, hostContext, pageShade }} />);
  // Only a frame of its parent's origin can read the page round it, so only that fetches the code.
  const frame = window.frameElement;
  if (!frame) return show();
  import('../ui/embedding/pageShade.ts').then(
    ({ pageShadeRound }) => show(pageShadeRound(frame)),
    () => show(),
  );
}
