import { msg } from '../../locales/message.ts';
import { FormulaError, parseFormula, type Formula } from '../../formula/index.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';
import { MAX_DIMENSIONS, type ProblemDefinition, type ProblemFamily } from '../../core/problem.ts';
import { problems } from './list.ts';
import { typedPair } from './multiObjective/typedPair.ts';
import { DataError } from './tables/DataError.ts';

interface Wanted {
  readonly problem: string;
  readonly formula: string | null;
  readonly formula2: string | null;
  readonly objective?: Objective;
  readonly dimensions?: number;
  readonly data?: string | null;
}

/** A function of your own to optimize. Where it returns NaN or ±Infinity, f is undefined. */
export type Objective = (x: number[]) => number;

/** Nothing is known of a function that the user brings. */
const UNKNOWN = {
  kind: 'continuous' as const,
  summary: msg(''),
  tex: '',
  lower: -5,
  upper: 5,
  minima: [],
};

function readFormula(key: string, text: string): Formula {
  try {
    return parseFormula(text);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new SettingsError(
      key,
      text,
      `a formula that can be read. At character ${error.start + 1}: ${error.message}`,
    );
  }
}

function typedProblem(key: string, text: string, dimensions = 2): ProblemDefinition {
  const { tex, minDimensions, compile } = readFormula(key, text);
  const evaluate = compile(Math.max(Math.min(dimensions, MAX_DIMENSIONS), minDimensions));
  return { ...UNKNOWN, id: 'formula', name: msg('this formula'), tex, minDimensions, evaluate };
}

function instanceOf(family: ProblemFamily, settings: Wanted): ProblemDefinition {
  // A size that is out of range is refused later, by name.
  const dimensions = Math.min(
    settings.dimensions ?? family.usualDimensions!,
    family.maxDimensions!,
  );
  try {
    return { ...family, ...family.build({ ...settings, dimensions }) } as ProblemDefinition;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new SettingsError('data', settings.data, `data that can be read. ${error.message}`);
  }
}

function ownProblem(objective: Objective): ProblemDefinition {
  return {
    ...UNKNOWN,
    id: 'objective',
    name: msg('your objective'),
    evaluate(x) {
      const value: unknown = objective(Array.from(x));
      if (typeof value === 'number') return value;
      const allowed = `a function that returns a number, not ${typeof value}`;
      throw new SettingsError('objective', objective, allowed);
    },
  };
}

/** The function that these settings ask for, before any shift or rotation. */
export function problemFor(settings: Wanted): ProblemDefinition {
  const { objective, formula, formula2, dimensions } = settings;
  if (formula2 !== null && formula === null)
    throw new SettingsError('formula2', formula2, 'off unless formula gives the first objective');
  if (objective) return ownProblem(objective);
  if (formula === null) {
    const entry: ProblemDefinition | ProblemFamily = problems.find(
      ({ id }) => id === settings.problem,
    )!;
    return 'build' in entry ? instanceOf(entry, settings) : entry;
  }
  const first = typedProblem('formula', formula, dimensions);
  if (formula2 === null) return first;
  // Each is compiled for as many dimensions as the other needs.
  const second = typedProblem(
    'formula2',
    formula2,
    Math.max(dimensions ?? 2, first.minDimensions!),
  );
  return typedPair(
    typedProblem('formula', formula, Math.max(dimensions ?? 2, second.minDimensions!)),
    second,
  );
}
