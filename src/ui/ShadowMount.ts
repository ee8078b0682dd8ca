import type { ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { fitHeight } from '../state/host/fitHeight.ts';
import { shieldInput } from '../state/host/inputShield.ts';
import { adoptStyles } from './styles/adopt.ts';

/**
 * The shadow root in which a lab lives in someone else's page. It has a React root of its own,
 * since a portal would pass the lab's events to the host's components.
 */
export class ShadowMount {
  private readonly shadow: ShadowRoot;
  private readonly box = document.createElement('div');
  private readonly root: Root;
  private connection: AbortController | null = null;

  constructor(host: HTMLElement) {
    this.shadow = host.attachShadow({ mode: 'open' });
    adoptStyles(this.shadow);
    Object.assign(this.box, { className: 'host-box', lang: 'en' });
    this.shadow.append(this.box);
    this.root = createRoot(this.box);
  }

  show(content: ReactNode): void {
    if (!this.connection) {
      const { signal } = (this.connection = new AbortController());
      shieldInput(this.shadow, signal);
      fitHeight(this.shadow.host, this.box, signal);
    }
    this.root.render(content);
  }

  /** Lets go of the page. It can be shown again. */
  clear(): void {
    this.connection?.abort();
    this.connection = null;
    this.root.render(null);
  }
}
