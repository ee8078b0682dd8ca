// Processes that stay alive between runs, so that they are warm and can take turns.

import { spawn, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { bundleInto } from '../library.ts';

export interface Timer {
  /** Nanoseconds for each evaluation of one run. */
  time(settings: object): Promise<number>;
  close(): void;
}

function startTimer(command: string, args: string[], cwd: string): Timer {
  // With these two unset, NumPy picks its fastest kernel.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const child = spawn(command, args, { cwd, env, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async time(settings) {
      child.stdin.write(`${JSON.stringify(settings)}\n`);
      const answer = await answers.next();
      if (answer.done)
        throw new Error(`${args[0]} ended without timing ${JSON.stringify(settings)}.`);
      return Number(answer.value);
    },
    close: () => void child.stdin.end(),
  };
}

export const libraryTimer = (folder: string): Timer =>
  startTimer(
    process.execPath,
    [resolve('bench/speed/libraryTimer.js'), join(folder, 'lib/index.js')],
    folder,
  );

export async function floorTimer(folder: string): Promise<Timer> {
  await bundleInto(folder, 'floors.js', 'bench/speed/floors.ts');
  const args = [resolve('bench/speed/floorTimer.js'), join(folder, 'floors.js')];
  return startTimer(process.execPath, args, folder);
}

/** Null where pyswarms is not installed. It writes a log into `folder`. */
export function pyswarmsTimer(folder: string): Timer | null {
  const python = ['/usr/bin/python3', 'python3'].find(
    (command) => spawnSync(command, ['-c', 'import pyswarms'], { cwd: folder }).status === 0,
  );
  return python ? startTimer(python, [resolve('bench/speed/pyswarms_timer.py')], folder) : null;
}
