// An update rule that the user types. Reading and running it is in parts/, which loads on demand.

import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { shortText } from '../../../core/settings/valueTypes.ts';
import { MAX_RULE_LENGTH } from '../../../formula/limits.ts';
import { msg } from '../../../locales/message.ts';
import { extras } from '../../extras.ts';
import { coefficientSettings, randomness } from '../coefficients.ts';
import { fixedRandom } from '../fixedRandom.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import type { RuleMemory } from './parts/RuleSteering.ts';

export const TEXTBOOK_RULE = 'v = w*v + c1*r1*(p - x) + c2*r2*(g - x)';

const rule = setting({
  label: msg('Rule'),
  help: msg('Lines that set v, or x itself, for each coordinate of each particle.'),
  type: shortText(MAX_RULE_LENGTH),
  default: TEXTBOOK_RULE,
  live: true,
  tellApart: (text, all) => extras().ruleTitle(text as string, all as string[]),
});

export const own = defineAlgorithm({
  id: 'own',
  name: msg('Your own rule'),
  family: 'basic',
  settings: { ...coefficientSettings, randomness, fixedRandom, rule },
  chosenBy: 'rule',
  takesOverFrom: 'basic',
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  needsBudgetWith: ({ rule: text = TEXTBOOK_RULE }) => extras().ruleUsesLimit(text),
  check: (settings) => extras().checkRule(settings),
  forSettings: (settings) => extras().describedRule(settings.rule).parts,
  start: (): RuleMemory => ({ index: 0 }),
  rules: (swarm, settings, memory) => new (extras().RuleSteering)(swarm, settings, memory),
  display: (_, settings, { fault }) =>
    fault?.rule === settings.rule ? { warning: fault.warning } : {},
});

export const card: Card = {
  id: 'own',
  idea: msg(
    'You type the update, and the running swarm obeys it. Each summand becomes a coloured term, and each named number a slider.',
  ),
  source: msg('Your own work'),
  fidelity: msg(
    'As it first stands, it is the textbook rule, and gives the very run of basic PSO.',
  ),
  drawn: msg('A selected particle shows each summand as an arrow.'),
  scene: {
    problem: 'himmelblau',
    rule: 'k = 0.3\nv = w*v + c1*r1*(p - x) + c2*r2*(g - x) + k*(x - mean(x))',
    workbench: 'rule',
    inspect: 0,
    panel: 'inspector',
    speed: 2,
  },
  watch: msg(
    'A fourth arrow pushes each particle away from the centre of the swarm. Raise k, and they never gather.',
  ),
};
