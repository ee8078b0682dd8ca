import { isRecord } from '../scene/checkSettings.ts';

const KEY = 'pso-lab-progress';
const VERSION = 1;

/** For each lesson, the steps that are done. Empty where storage is denied or damaged. */
export function readProgress(): Record<string, number[]> {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? 'null');
    if (!isRecord(stored) || stored.version !== VERSION || !isRecord(stored.done)) return {};
    return Object.fromEntries(
      Object.entries(stored.done).map(([id, steps]) => [
        id,
        Array.isArray(steps) ? steps.filter(Number.isInteger) : [],
      ]),
    );
  } catch {
    return {};
  }
}

export function markDone(lesson: string, step: number): void {
  const done = readProgress();
  const steps = Object.hasOwn(done, lesson) ? done[lesson] : [];
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify({
        version: VERSION,
        done: { ...done, [lesson]: [...new Set([...steps, step])] },
      }),
    );
  } catch {
    // The lesson works just as well without being remembered.
  }
}
