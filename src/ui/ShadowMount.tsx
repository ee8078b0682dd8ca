import { createRoot, type Root } from 'react-dom/client';
import { fitHeight } from './embedding/fitHeight.ts';
import { shieldInput } from './embedding/inputShield.ts';
import { pageShadeRound } from './embedding/pageShade.ts';
import type { Lab } from '../lab/Lab.ts';
import type { HostContext } from './context.ts';
import { LabApp } from './LabApp.tsx';
import { adoptStyles } from './styles/adopt.ts';

/**
 * The shadow root in which a lab lives in someone else's page. It has a React root of its own,
 * since a portal would pass the lab's events to the host's components.
 */
export class ShadowMount {
  private readonly shadow: ShadowRoot;
  private readonly box = document.createElement('div');
  private root: Root | null = null;
  private connection: AbortController | null = null;

  constructor(host: HTMLElement) {
    this.shadow = host.attachShadow({ mode: 'open' });
    adoptStyles(this.shadow);
    Object.assign(this.box, { className: 'host-box', lang: 'en' });
  }

  show(lab: Lab, hostContext: HostContext): void {
    if (!this.connection) {
      const { signal } = (this.connection = new AbortController());
      this.shadow.append(this.box);
      shieldInput(this.shadow, signal);
      fitHeight(this.shadow.host, this.box, signal);
    }
    // It is made afresh each time, since an element that has been moved has other ancestors.
    const pageShade = pageShadeRound(this.shadow.host);
    (this.root ??= createRoot(this.box)).render(<LabApp {...{ lab, hostContext, pageShade }} />);
  }

  /** Lets go of the page. It can be shown again. */
  clear(): void {
    this.connection?.abort();
    this.connection = null;
    this.root?.render(null);
  }

  /** As `clear`, and frees React's root too. React forbids that while it renders a host's own root. */
  unmount(): void {
    this.clear();
    this.root?.unmount();
    this.root = null;
    // React may hold on to its last container, which must not lead to the host and its swarm.
    this.box.remove();
  }
}
