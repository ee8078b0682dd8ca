import { SettingsError } from '../../../../core/settings/SettingsError.ts';
import { mentionedIn } from '../../../../formula/rule/lines.ts';
import { hasFactor, isOf } from '../../../../formula/rule/summands.ts';
import { INPUTS } from '../../../../formula/rule/vocabulary.ts';
import type { Variable } from '../../../../formula/tree.ts';
import { coded } from '../../../../locales/message.ts';
import { topologyById } from '../../../topologies/list.ts';
import { describedRule, readRule, type DescribedRule } from './describedRule.ts';
import type { RuleSettings } from './ruleSettings.ts';

export const ruleUsesLimit = (text: string): boolean => readRule(text).uses.has(INPUTS.T);

/** The random number that is set to 0 where a coordinate of g is not heard, if that silences g alone. */
export function socialDrawOf({ rule, terms }: DescribedRule): Variable | undefined {
  const social = terms.findIndex(({ pullsTowards }) => pullsTowards === 'g');
  if (social < 0) return undefined;
  const { core } = rule.summands[social];
  const mentions = rule.lines.flatMap(({ definition }) => mentionedIn(definition));
  const isMentionedOnce = (variable: Variable): boolean =>
    mentions.filter((one) => one === variable).length === 1;
  if (!isMentionedOnce(INPUTS.g)) return undefined;
  return rule.uniforms.find(
    (draw) => isMentionedOnce(draw) && hasFactor(core, (node) => isOf(node, draw)),
  );
}

/** Throws a SettingsError where the rule cannot be read, or does not suit the other settings. */
export function checkRule(settings: RuleSettings): void {
  const { uses, velocity, position } = readRule(settings.rule);
  if (uses.has(INPUTS.T) && settings.maxIterations === null && settings.maxEvaluations === null) {
    const requirement = coded(
      'needs-budget',
      'It must be set, because the rule uses T, which is this limit (maxEvaluations would also do).',
    );
    throw new SettingsError('maxIterations', null, requirement, ['rule']);
  }
  const cap = (['vmax', 'vmaxLength'] as const).find((key) => settings[key] !== null);
  if (cap && velocity && position) {
    const requirement = coded(
      'not-used',
      'It must be off with a rule that sets both v and x. Cap v in the rule: v = clip(v, -1, 1).',
    );
    throw new SettingsError(cap, settings[cap], requirement, ['rule']);
  }
  const topology = topologyById(settings.topology);
  if (topology.hasLinkProbability && !socialDrawOf(describedRule(settings.rule))) {
    const requirement = coded(
      'unsuited-topology',
      'It must be another with this rule, because {topology} needs g to appear once, in a term such as c2*r2*(g - x).',
      { topology: topology.name },
    );
    throw new SettingsError('topology', topology.id, requirement, ['rule']);
  }
}
