import type { Swarm } from './SwarmHandle.ts';
import { Lessons } from '../lessons/Lessons.ts';
import { handleOf } from './handle.ts';
import { watchEvents } from './events.ts';
import { Guest } from '../lab/EmbeddedLab.ts';
import type { LabHandle } from './hostTypes.ts';
import { readPairs, type Pair } from '../scene/link/link.ts';
import { attributeOf } from '../scene/link/settingText.ts';
import { allSettings, type LabSettings, type Reading } from '../scene/scene.ts';
import type { Surroundings } from '../ui/context.ts';
import { ShadowMount } from '../ui/ShadowMount.tsx';
import { safeAddress } from './labAddress.ts';

const KEYS = [...Object.keys(allSettings), 'changes'];
// HTML folds `phiP` to `phip`, so that spelling is heard too.
const SCENE_ATTRIBUTES = [
  ...new Set([...KEYS.map(attributeOf), ...KEYS.map((key) => key.toLowerCase())]),
];

class PsoLabElement extends HTMLElement implements LabHandle {
  static readonly observedAttributes = [...SCENE_ATTRIBUTES, 'lab-url'];
  #made: { guest: Guest; handle: LabHandle } | null = null;
  #mount: ShadowMount | null = null;
  #isOutdated = false;

  get swarm(): Swarm {
    return this.#current().handle.swarm;
  }

  play(): void {
    this.#current().handle.play();
  }

  pause(): void {
    this.#current().handle.pause();
  }

  step(count?: number): Promise<void> {
    return this.#current().handle.step(count);
  }

  seek(iteration: number): Promise<void> {
    return this.#current().handle.seek(iteration);
  }

  set(settings: LabSettings): Promise<void> {
    return this.#current().handle.set(settings);
  }

  connectedCallback(): void {
    this.#mount ??= new ShadowMount(this);
    this.#current().guest.resume();
    this.#render();
  }

  /** Waits a moment, since an element that is only being moved is connected again at once. */
  disconnectedCallback(): void {
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#mount?.unmount();
      this.#made?.guest.suspend();
    });
  }

  /** Attributes that are set together are applied together, as one may need another. */
  attributeChangedCallback(name: string): void {
    if (name === 'lab-url') return this.#render();
    this.#isOutdated = true;
    queueMicrotask(() => this.#made && this.#current());
  }

  protected surroundings(): Surroundings {
    return { ownsPage: false, Lessons, labAddress: safeAddress(this.getAttribute('lab-url')) };
  }

  #render(): void {
    if (!this.isConnected) return;
    this.#mount?.show(this.#current().guest.lab, this.surroundings());
  }

  #reading(): Reading {
    const present = SCENE_ATTRIBUTES.filter((name) => this.hasAttribute(name));
    return readPairs(present.map((name): Pair => [name, this.getAttribute(name)!]));
  }

  #current(): { guest: Guest; handle: LabHandle } {
    const wasOutdated = this.#isOutdated;
    this.#isOutdated = false;
    if (!this.#made) {
      const guest = new Guest(this.#reading());
      this.#made = { guest, handle: handleOf(guest.lab) };
      watchEvents(guest.lab, (name, detail) =>
        this.dispatchEvent(new CustomEvent(`pso-${name}`, { detail, bubbles: true })),
      );
    } else if (wasOutdated) this.#made.guest.update(this.#reading());
    return this.#made;
  }
}

/** `siteAddress` is where the full lab is, for elements that have no `lab-url`. */
export function defineElement(
  siteAddress: string | null,
  ownScript: Surroundings['ownScript'],
): void {
  if (customElements.get('pso-lab')) return;
  customElements.define(
    'pso-lab',
    class extends PsoLabElement {
      protected override surroundings(): Surroundings {
        const own = super.surroundings();
        return {
          ...own,
          labAddress: this.hasAttribute('lab-url') ? own.labAddress : siteAddress,
          ownScript,
        };
      }
    },
  );
}
