import { SettingsError } from '../../../../core/settings/SettingsError.ts';
import type { AlgorithmParts } from '../../../../core/algorithm.ts';
import { once } from '../../../../core/once.ts';
import { FormulaError } from '../../../../formula/FormulaError.ts';
import { compileRule, type CompiledRule } from '../../../../formula/rule/compileRule.ts';
import { parseRule, type Rule } from '../../../../formula/rule/index.ts';
import { placeOf } from '../../../../formula/rule/lines.ts';
import { INPUTS } from '../../../../formula/rule/vocabulary.ts';
import { msg, withContext } from '../../../../locales/message.ts';
import { keepRecent } from '../../../problems/keepRecent.ts';
import { basic } from '../../basic/basic.ts';
import { BASIC_TERMS } from '../../terms.ts';
import { equationOf, termsOf, type RuleTerms } from './terms.ts';

/** A rule with all that follows from its text alone. */
export interface DescribedRule extends RuleTerms {
  readonly rule: Rule;
  /** What takes the place of the algorithm's own entries. */
  readonly parts: AlgorithmParts;
  plain(): CompiledRule;
  /** The same, and it also works out each of `traced`. */
  withTrace(): CompiledRule;
}

const SLIDERS = { omega: INPUTS.w, omegaEnd: INPUTS.w, phiP: INPUTS.c1, phiG: INPUTS.c2 };

function idleControlsOf({ uses, uniforms }: Rule): string[] {
  const sliders = Object.entries(SLIDERS).flatMap(([key, input]) => (uses.has(input) ? [] : key));
  return [
    ...sliders,
    ...(sliders.length > 0 ? ['presets'] : []),
    ...(uniforms.length === 0 ? ['randomness', 'fixedRandom'] : []),
  ];
}

/** Stability theory, and the region that a move can reach, hold for this rule alone. */
const isTextbook = (rule: Rule, { terms }: RuleTerms): boolean =>
  !rule.position &&
  rule.lines.length === 1 &&
  terms.length === BASIC_TERMS.length &&
  BASIC_TERMS.every(({ notation }) => terms.some((term) => term.notation === notation));

/** Throws a SettingsError for text that cannot be read. */
export const readRule = keepRecent((text: string): Rule => {
  try {
    return parseRule(text);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const context = msg(
      'It must be a rule that can be read. In line {line}, at character {character}: {reason}',
      placeOf(text, error),
    );
    throw new SettingsError('rule', text, withContext(error.description, context));
  }
});

export const describedRule = keepRecent((text: string): DescribedRule => {
  const rule = readRule(text);
  const ruleTerms = termsOf(rule);
  const { terms, factors, traced } = ruleTerms;
  return {
    ...ruleTerms,
    rule,
    parts: {
      equation: equationOf(rule, terms),
      terms,
      factors,
      idleControls: idleControlsOf(rule),
      coefficients: isTextbook(rule, ruleTerms) ? basic.coefficients : undefined,
    },
    plain: once(() => compileRule(rule)),
    withTrace: once(() => compileRule(rule, [...traced.values()])),
  };
});
