import type { Message } from '../locales/message.ts';
import type { Task } from '../core/task.ts';
import type { Figure } from '../render/figure/figure.ts';
import type { Theme } from '../render/picture.ts';

/** Something that the open view can hand over as a file. */
export type Exportable = {
  /** Names the file, in every language. */
  readonly id: string;
  readonly name: Message;
  readonly about: Message;
} & (
  | { figure(theme: Theme): Figure }
  | { table(): Task<Cell[][]> | Cell[][] }
  | { animation(theme: Theme): Task<Blob> }
);

/** A message is translated on screen, and stays English in a file so that programs can rely on it. */
export type Cell = string | number | Message | null;
