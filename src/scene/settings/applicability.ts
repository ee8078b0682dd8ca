import { type CodedMessage, coded, msg } from '../../locales/message.ts';
import { algorithmById } from '../../catalogue/algorithms/list.ts';
import type { ProblemDefinition } from '../../core/problem.ts';
import { topologyById } from '../../catalogue/topologies/list.ts';
import type { Algorithm } from '../../core/algorithm.ts';
import { engineSettings, ownSettings, type SettingKey, type Settings } from './all.ts';
import type { Part } from '../../core/settings/part.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';

type Choices = Pick<Settings, 'algorithm' | 'topology'>;

const NO_MEMORY = msg('It must be left out with {part}, because it keeps no personal bests.');

/** The problem, the algorithm and the topology, in that order. */
export function partsOf(settings: Choices, problem: ProblemDefinition): Part[] {
  return [problem, algorithmById(settings.algorithm), topologyById(settings.topology)];
}

/** Why a setting has no effect with these parts, or null if it has one. */
export function whyUnused(key: string, parts: readonly Part[]): CodedMessage | null {
  const { goesWith = key } = engineSettings[key as SettingKey] ?? {};
  for (const { without, name, hasMemory } of parts as readonly Partial<Algorithm>[]) {
    const forgets = key === 'startBests' && hasMemory === false;
    const reason = without?.[key] ?? without?.[goesWith] ?? (forgets && NO_MEMORY);
    if (reason) return { ...reason, code: 'not-used', values: { part: name! } };
  }
  if (!Object.hasOwn(ownSettings, key) || parts.some(({ settings }) => settings?.[key]))
    return null;
  const [problem, algorithm, topology] = parts.map(({ name }) => name);
  return coded(
    'not-used',
    'It must be left out, because none of {algorithm}, the {topology} topology and {problem} uses it.',
    { algorithm, topology, problem },
  );
}

export const lacksBudget = (
  settings: Pick<Settings, 'maxIterations' | 'maxEvaluations'>,
): boolean => settings.maxIterations === null && settings.maxEvaluations === null;

function checkPart(settings: Settings, part: Part): void {
  const { name, minParticles: min = 1, maxParticles: max = Infinity } = part;
  const { particles } = settings;
  if (particles < min || particles > max) {
    const requirement =
      particles < min
        ? coded('too-few-particles', 'It must be at least {min} with {part}.', { min, part: name })
        : coded('too-many-particles', 'It must be at most {max, number} with {part}.', {
            max,
            part: name,
          });
    throw new SettingsError('particles', particles, requirement, ['topology', 'algorithm']);
  }
  if (part.needsBudget && lacksBudget(settings)) {
    const requirement = coded(
      'needs-budget',
      'It must be set with {part}, which changes as the budget is used up (maxEvaluations would also do).',
      { part: name },
    );
    throw new SettingsError('maxIterations', null, requirement, ['topology']);
  }
}

/** Checks that the problem, the algorithm and the topology can work together. */
export function checkParts(settings: Settings, problem: ProblemDefinition): void {
  const algorithm = algorithmById(settings.algorithm);
  const topology = topologyById(settings.topology);
  if (topology.hasLinkProbability && !algorithm.supportsLinkProbability) {
    const requirement = coded(
      'unsuited-topology',
      'It must be another with {algorithm}, because {topology} masks the social term of the basic rule.',
      { algorithm: algorithm.name, topology: topology.name },
    );
    throw new SettingsError('topology', topology.id, requirement, ['algorithm']);
  }
  for (const part of [problem, algorithm, topology]) checkPart(settings, part);
  if (settings.omegaEnd !== null && lacksBudget(settings)) {
    const requirement = coded(
      'needs-budget',
      'It must be off unless maxIterations or maxEvaluations gives it a budget to fall over.',
    );
    throw new SettingsError('omegaEnd', settings.omegaEnd, requirement, ['maxIterations']);
  }
  algorithm.check?.(settings);
}
