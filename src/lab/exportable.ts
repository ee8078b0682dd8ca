import type { Task } from '../core/task.ts';
import type { Figure } from '../render/figure/figure.ts';
import type { Theme } from '../render/picture.ts';

/** Something that the open view can hand over as a file. */
export type Exportable = { readonly name: string; readonly about: string } & (
  | { figure(theme: Theme): Figure }
  | { table(): Task<Cell[][]> | Cell[][] }
  | { animation(theme: Theme): Task<Blob> }
);

export type Cell = string | number | null;
