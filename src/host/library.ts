// The library. Whatever is exported here is promised to keep working.

import { type Message, coded } from '../locales/message.ts';
import { plainEnglish } from '../locales/plainEnglish.ts';
import { startEngine, landscapeFor } from '../scene/parts.ts';
import { Engine } from '../core/Engine.ts';
import { FAMILIES } from '../core/algorithm.ts';
import { cardOf } from '../catalogue/algorithms/cards.ts';
import { algorithms } from '../catalogue/algorithms/list.ts';
import { presets } from '../catalogue/algorithms/presets.ts';
import { type Stability } from '../analysis/stability.ts';
import { type Solution } from '../core/Landscape.ts';
import { problems } from '../catalogue/problems/list.ts';
import type { GivenSettings } from '../scene/settings/all.ts';
import { changedSettings, mergeSettings, resolveSettings } from '../scene/settings/resolve.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import type { Option } from '../core/settings/valueTypes.ts';
import { SwarmHandle } from './SwarmHandle.ts';
import { needsRestart } from '../scene/timeline/needsRestart.ts';
import { topologies, topologyById } from '../catalogue/topologies/list.ts';

export { SettingsError };
export { stability } from './stability.ts';
export type { Settings } from '../scene/settings/all.ts';
export type { Particle, SwarmHandle as Swarm } from './SwarmHandle.ts';
export type { Solution, Stability };

export function createSwarm(settings: GivenSettings = {}): SwarmHandle {
  let given = mergeSettings({}, settings);
  const driver = {
    engine: startEngine(resolveSettings(given)),
    step(): void {
      const { engine } = driver;
      // Only a host's own function can throw, and half an iteration must not be left behind.
      const before = engine.settings.objective ? engine.save() : null;
      try {
        engine.step();
      } catch (error) {
        if (before) driver.engine = Engine.restore(before);
        throw error;
      }
    },
    set(patch: GivenSettings): void {
      const merged = mergeSettings(given, patch);
      const next = resolveSettings(merged);
      const { settings: before, state } = driver.engine;
      if (needsRestart(changedSettings(before, next), state.iteration)) {
        driver.engine = startEngine(next);
      } else driver.engine.retune(next, topologyById(next.topology));
      given = merged;
    },
  };
  return new SwarmHandle(driver);
}

export interface Problem {
  readonly name: string;
  readonly dimensions: number;
  readonly lower: number[];
  readonly upper: number[];
  /** The true optima inside the box. Empty where they are not known. */
  readonly optima: Solution[];
  /** f at a position: shifted and rotated, without noise or drift. */
  evaluate(position: ArrayLike<number>): number;
  /** The value of each objective: one, or two. */
  values(position: ArrayLike<number>): number[];
}

export function createProblem(settings: GivenSettings = {}): Problem {
  const landscape = landscapeFor(resolveSettings(settings));
  const { dimensions } = landscape;
  function evaluate(position: ArrayLike<number>): number {
    if (position?.length === dimensions) return landscape.valueAt(position);
    throw new SettingsError(
      'position',
      position,
      coded('expected-position', 'It must be {dimensions} numbers, one for each dimension.', {
        dimensions,
      }),
    );
  }
  return {
    name: plainEnglish(landscape.problem.name),
    dimensions,
    lower: Array.from(landscape.lower),
    upper: Array.from(landscape.upper),
    optima: landscape.optima(),
    evaluate,
    values(position) {
      const value = evaluate(position);
      return landscape.problem.kind === 'multi-objective' ? Array.from(landscape.values) : [value];
    },
  };
}

const entry = <Id extends string>({ id, name, summary }: Option<Id> & { summary: Message }) => ({
  id,
  name: plainEnglish(name),
  summary: plainEnglish(summary),
});

export const catalogue = {
  algorithms: algorithms.map(({ id, name, family, solves = 'continuous' }) => {
    const { idea, source, fidelity } = cardOf(id);
    return {
      id,
      name: plainEnglish(name),
      summary: plainEnglish(idea),
      family: plainEnglish(FAMILIES[family]),
      solves,
      source: plainEnglish(source),
      fidelity: plainEnglish(fidelity),
    };
  }),
  topologies: topologies.map(entry),
  problems: problems.map((problem) => ({
    ...entry(problem),
    kind: problem.kind,
    tex: problem.tex,
  })),
  presets: presets.map((preset) => ({ ...entry(preset), settings: { ...preset.settings } })),
};
