import type { Figure } from '../render/figure/figure.ts';
import type { Theme } from '../render/picture.ts';
import type { Cell } from '../export/csv.ts';
import type { Task } from '../experiments/task.ts';

/** Something that the open view can hand over as a file. */
export type Exportable = { readonly name: string; readonly about: string } & (
  | { figure(theme: Theme): Figure }
  | { table(): Task<Cell[][]> | Cell[][] }
  | { animation(theme: Theme): Task<Blob> }
);
