import { plainEnglish } from '../../locales/plainEnglish.ts';
import { algorithmById } from '../../catalogue/algorithms/list.ts';
import type { ProblemDefinition } from '../../core/problem.ts';
import { topologyById } from '../../catalogue/topologies/list.ts';
import { ownSettings, type Settings } from './all.ts';
import type { Part } from '../../core/settings/part.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';

type Choices = Pick<Settings, 'algorithm' | 'topology'>;

/** The problem, the algorithm and the topology, in that order. */
export function partsOf(settings: Choices, problem: ProblemDefinition): Part[] {
  return [problem, algorithmById(settings.algorithm), topologyById(settings.topology)];
}

/** Why a setting has no effect with these parts, or null if it has one. */
export function whyUnused(key: string, parts: readonly Part[]): string | null {
  const refuser = parts.find(({ without }) => without?.[key]);
  if (refuser)
    return `left out with ${plainEnglish(refuser.name)}, because ${refuser.without![key]}`;
  if (!Object.hasOwn(ownSettings, key) || parts.some(({ settings }) => settings?.[key]))
    return null;
  const [problem, algorithm, topology] = parts.map(({ name }) => name);
  return `left out, because none of ${plainEnglish(algorithm)}, the ${plainEnglish(topology)} topology and ${plainEnglish(problem)} uses it`;
}

export const lacksBudget = (
  settings: Pick<Settings, 'maxIterations' | 'maxEvaluations'>,
): boolean => settings.maxIterations === null && settings.maxEvaluations === null;

/** Checks that the problem, the algorithm and the topology can work together. */
export function checkParts(settings: Settings, problem: ProblemDefinition): void {
  const algorithm = algorithmById(settings.algorithm);
  const topology = topologyById(settings.topology);
  if (topology.hasLinkProbability && !algorithm.supportsLinkProbability) {
    const allowed = `another with ${plainEnglish(algorithm.name)}, because ${plainEnglish(topology.name)} masks the social term of the basic rule`;
    throw new SettingsError('topology', topology.id, allowed, ['algorithm']);
  }
  for (const part of partsOf(settings, problem)) {
    const { name, minParticles = 1, maxParticles = Infinity } = part;
    const { particles } = settings;
    if (particles < minParticles || particles > maxParticles) {
      const bound =
        particles < minParticles
          ? `least ${minParticles}`
          : `most ${maxParticles.toLocaleString('en-US')}`;
      throw new SettingsError('particles', particles, `at ${bound} with ${plainEnglish(name)}`, [
        'topology',
        'algorithm',
      ]);
    }
    if (part.needsBudget && lacksBudget(settings)) {
      const allowed = `set with ${plainEnglish(name)}, which changes as the budget is used up (maxEvaluations would also do)`;
      throw new SettingsError('maxIterations', null, allowed, ['topology']);
    }
  }
  if (settings.omegaEnd !== null && lacksBudget(settings)) {
    const allowed = 'off unless maxIterations or maxEvaluations gives it a budget to fall over';
    throw new SettingsError('omegaEnd', settings.omegaEnd, allowed, ['maxIterations']);
  }
  algorithm.check?.(settings);
}
