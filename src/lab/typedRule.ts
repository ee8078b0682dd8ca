import { ruleUsesLimit } from '../catalogue/algorithms/own/parts/checkRule.ts';
import { resultOf } from '../core/settings/result.ts';
import { FormulaError, type Span } from '../formula/FormulaError.ts';
import { parseRule } from '../formula/rule/index.ts';
import type { CodedMessage } from '../locales/message.ts';
import { lacksBudget } from '../scene/settings/applicability.ts';
import { DEFAULT_BUDGET } from '../scene/settings/resolve.ts';
import { MAX_ITERATIONS } from '../scene/timeline/record.ts';
import type { Lab } from './Lab.ts';

export interface RuleRefusal {
  readonly message: CodedMessage;
  readonly place?: Span;
}

/** Gives the running swarm this rule, or else says why it cannot have it. */
export function setRule(lab: Lab, rule: string): RuleRefusal | null {
  try {
    parseRule(rule);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { message: error.description, place: { start: error.start, end: error.end } };
  }
  const { engine, iteration, given } = lab.run;
  // The default budget counts from the start, and so might be spent already.
  const getsDefault = iteration === 0 && given.maxIterations === undefined;
  const needsBudget = ruleUsesLimit(rule) && lacksBudget(engine.settings) && !getsDefault;
  const budget = needsBudget && {
    maxIterations: Math.min(iteration + DEFAULT_BUDGET, MAX_ITERATIONS),
  };
  const { error } = resultOf(() => lab.set({ rule, ...budget }));
  return error ? { message: error.description } : null;
}
