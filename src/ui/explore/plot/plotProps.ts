import type { Message } from '../../../locales/message.ts';
import type { Size } from '../../../render/canvas.ts';

/** What the plot of any kind of problem is given. */
export interface PlotProps {
  size: Size;
  /** The swarm's size and the problem's name, for the plot's spoken label. */
  subject: { count: number; problem: Message };
  onHatched?(isHatched: boolean): void;
}
