import { type Message, msg } from '../../locales/message.ts';
import type { ControlId } from '../../scene/controls.ts';
import { isModified } from '../embedding/keyEvents.ts';
import type { Lab } from '../../lab/Lab.ts';
import { SPEEDS } from '../../scene/pageSettings.ts';
import { panBy, selectNext, showWholeBox, zoomBy } from '../../lab/viewing.ts';
import { allows } from '../context.ts';

interface Shortcut {
  /** As KeyboardEvent names them, in lower case. */
  readonly keys: readonly string[];
  /** The keys' caps. Those with words on them differ between languages. */
  readonly shown: readonly (string | Message)[];
  readonly does: Message;
  /** A shortcut works only while its control is shown. */
  readonly control: ControlId;
  /** Where it would do nothing, the key is left to the host. */
  applies?(lab: Lab): boolean;
  /** `which` is the index of the key that was pressed. */
  act(lab: Lab, which: number): void;
}

function changeSpeed(lab: Lab, isFaster: boolean): void {
  const rate = (speed: number | 'max'): number => (speed === 'max' ? Infinity : speed);
  const now = rate(lab.store.getState().page.speed);
  const speed = isFaster
    ? SPEEDS.find((one) => rate(one) > now)
    : SPEEDS.findLast((one) => rate(one) < now);
  if (speed) void lab.set({ speed });
}

const PANS = [
  [-0.2, 0],
  [0.2, 0],
  [0, 0.2],
  [0, -0.2],
] as const;

export const SHORTCUTS: readonly Shortcut[] = [
  {
    keys: [' '],
    shown: [msg('Space')],
    does: msg('Play or pause'),
    control: 'play',
    act: ({ store, player }) => (store.getState().playing ? player.pause() : player.play()),
  },
  {
    keys: ['arrowleft', 'arrowright'],
    shown: ['←', '→'],
    does: msg('One iteration back, or on'),
    control: 'step',
    act: ({ player }, which) => (which ? player.step() : player.back()),
  },
  {
    keys: ['r'],
    shown: ['R'],
    does: msg('Restart from the same positions'),
    control: 'restart',
    act: (lab) => lab.restart(),
  },
  {
    keys: ['n'],
    shown: ['N'],
    does: msg('Restart with a new seed'),
    control: 'seed',
    act: (lab) => lab.newSeed(),
  },
  {
    keys: ['[', ']'],
    shown: ['[', ']'],
    does: msg('Slower, or faster'),
    control: 'speed',
    act: (lab, which) => changeSpeed(lab, which === 1),
  },
  {
    keys: [',', '.'],
    shown: [',', '.'],
    does: msg('Inspect the previous particle, or the next'),
    control: 'inspector',
    act: (lab, which) => selectNext(lab, which ? 1 : -1),
  },
  {
    keys: ['escape'],
    shown: [msg('Esc')],
    does: msg('Stop inspecting'),
    control: 'inspector',
    applies: ({ store }) => store.getState().page.inspect !== null || !!store.getState().walk,
    act: (lab) => lab.select(null),
  },
  {
    keys: ['-', '+', '='],
    shown: ['−', '+'],
    does: msg('Zoom out, or in'),
    control: 'zoom',
    act: (lab, which) => zoomBy(lab, which ? 2 : 0.5),
  },
  {
    keys: ['a', 'd', 'w', 's'],
    shown: ['W', 'A', 'S', 'D'],
    does: msg('Pan'),
    control: 'zoom',
    act: (lab, which) => panBy(lab, PANS[which][0], PANS[which][1]),
  },
  {
    keys: ['0'],
    shown: ['0'],
    does: msg('Show the whole box'),
    control: 'zoom',
    act: showWholeBox,
  },
  {
    keys: ['f'],
    shown: ['F'],
    does: msg('Follow the swarm'),
    control: 'zoom',
    act: (lab) => void lab.set({ follow: !lab.store.getState().page.follow, zoom: null }),
  },
];

/** False if the key is no shortcut here and now. */
export function runShortcut(lab: Lab, event: KeyboardEvent): boolean {
  const key = event.key?.toLowerCase();
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut || isModified(event) || !allows(lab, shortcut.control)) return false;
  if (shortcut.applies?.(lab) === false) return false;
  event.preventDefault();
  shortcut.act(lab, shortcut.keys.indexOf(key));
  return true;
}
