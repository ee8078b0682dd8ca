import type { Task } from '../../core/task.ts';
import { iterationMoves, type IterationMoves } from '../../scene/timeline/iterationMoves.ts';
import type { Run } from '../../scene/timeline/Run.ts';
import { Stepper } from '../Stepper.ts';

/** Works out the moves of a run's iterations on a copy of it, each only once. */
export class Tabulator {
  private readonly known = new Map<number, IterationMoves>();
  private readonly stepper: Stepper;

  constructor(
    private readonly copy: Run,
    private readonly maxMoves: number,
  ) {
    this.stepper = new Stepper(copy);
  }

  /** The iterations from `first` to `last`, as far as the run goes. All others are forgotten. */
  *between(first: number, last: number): Task<IterationMoves[]> {
    const { known, copy } = this;
    for (const iteration of known.keys())
      if (iteration < first || iteration > last) known.delete(iteration);
    const found: IterationMoves[] = [];
    for (let iteration = first; iteration <= last; iteration++) {
      if (!known.has(iteration)) {
        copy.approach(iteration - 1);
        yield* this.stepper.goTo(iteration - 1);
        if (copy.engine.finished()) break;
        known.set(iteration, yield* iterationMoves(copy.engine, this.maxMoves));
      }
      found.push(known.get(iteration)!);
    }
    return found;
  }
}
