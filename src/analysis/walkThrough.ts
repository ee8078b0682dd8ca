import type { CoreSettings } from '../core/settings/coreSettings.ts';
import type { SwarmView } from '../core/SwarmView.ts';
import type { Engine } from '../core/Engine.ts';
import type { TurnPhase } from '../core/observer.ts';
import type { Task } from '../core/task.ts';

/** The lines of one particle's turn, in order. */
export const LINES = ['guide', 'velocity', 'move', 'evaluate', 'remember'] as const;
export type Line = (typeof LINES)[number];

/** A place within the coming iteration: just after this line of this turn. */
export interface WalkPosition {
  readonly turn: number;
  readonly line: Line;
}

export const WALK_START: WalkPosition = { turn: 0, line: 'guide' };

/** The next line, or null at the end of the iteration. Synchronous update remembers once, last. */
export function nextLine(
  { turn, line }: WalkPosition,
  isLast: boolean,
  update: CoreSettings['update'],
): WalkPosition | null {
  const defersMemory = update === 'sync' && !isLast;
  if (line === 'remember' || (line === 'evaluate' && defersMemory)) {
    return isLast ? null : { turn: turn + 1, line: 'guide' };
  }
  return { turn, line: LINES[LINES.indexOf(line) + 1] };
}

/** A copy of the engine, stopped at that place in its next iteration. */
export function* engineAt<Settings extends CoreSettings>(
  engine: SwarmView<Settings>,
  { turn, line }: WalkPosition,
): Task<Engine<Settings>> {
  const stopPhase: TurnPhase = line === 'move' || line === 'evaluate' ? 'evaluated' : 'ready';
  const stopTurn = line === 'remember' ? turn + 1 : turn;
  const copy = yield* engine.forkInSlices();
  yield* copy.stepInSlices({
    trace: [],
    reached: (phase, _, one) => phase === stopPhase && one === stopTurn,
  });
  return copy;
}
