import { lazy, type ComponentType, type ReactNode } from 'react';
import { loadExtras } from '../../catalogue/extras.ts';

/** A part of the lab's script did not arrive. */
export class LoadError extends Error {}

/** Like the browser's record of loaded scripts, this is shared by all labs on a page. */
const failedLoads = new Set<() => void>();

/** Lets each component whose script failed to load ask for it again, when it is next shown. */
export function forgetFailedLoads(): void {
  for (const forget of failedLoads) forget();
  failedLoads.clear();
}

/** As React's `lazy`, which would remember a failure for ever. It needs a Boundary above it. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const attempt = (): ComponentType<Props> =>
    lazy(() =>
      load().catch((cause: unknown) => {
        failedLoads.add(() => (Loaded = attempt()));
        throw new LoadError('A script of PSO Lab could not be loaded.', { cause });
      }),
    );
  let Loaded = attempt();
  return (props): ReactNode => <Loaded {...props} />;
}

/** The same, for a part of the screen from which any algorithm or problem can be chosen. */
export const onDemandWithExtras: typeof onDemand = (load) =>
  onDemand(async () => (await Promise.all([load(), loadExtras()]))[0]);
