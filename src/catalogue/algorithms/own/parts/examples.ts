import { msg, type Message } from '../../../../locales/message.ts';
import { TEXTBOOK_RULE } from '../own.ts';

export interface RuleExample {
  readonly id: string;
  readonly name: Message;
  readonly summary: Message;
  readonly rule: string;
}

export const RULE_EXAMPLES: readonly RuleExample[] = [
  {
    id: 'textbook',
    name: msg('The textbook rule'),
    summary: msg('Inertia and two pulls. It gives the very run of basic PSO.'),
    rule: TEXTBOOK_RULE,
  },
  {
    id: 'non-linear-inertia',
    name: msg('Non-linear inertia'),
    summary: msg('Inertia falls from 0.9 to 0.4 over the run, and with n above 1 it falls sooner.'),
    rule: `n = 2\nw = 0.4 + 0.5*(1 - t/T)^n\n${TEXTBOOK_RULE}`,
  },
  {
    id: 'time-varying-pulls',
    name: msg('Time-varying c1 and c2'),
    summary: msg(
      'The pull to the own best falls from 2.5 to 0.5, while the social pull rises from 0.5 to 2.5.',
    ),
    rule: `c1 = 2.5 - 2*t/T\nc2 = 0.5 + 2*t/T\n${TEXTBOOK_RULE}`,
  },
  {
    id: 'push',
    name: msg('A push away from the centre'),
    summary: msg('A fourth term drives each particle away from the mean of all positions.'),
    rule: `k = 0.3\n${TEXTBOOK_RULE} + k*(x - mean(x))`,
  },
  {
    id: 'bare-bones',
    name: msg('Bare Bones'),
    summary: msg('No velocity: x is drawn around the midpoint of p and g. Kennedy 2003.'),
    rule: 'x = (p + g)/2 + abs(p - g)*randn',
  },
  {
    id: 'qpso',
    name: msg('QPSO'),
    summary: msg(
      'Quantum-behaved PSO jumps to either side of a point between p and g. After Sun, Feng and Xu 2004.',
    ),
    // 1 − r2 is never 0, so its logarithm is finite.
    rule: [
      'alpha = 1 - 0.5*t/T',
      'a = r1*p + (1 - r1)*g',
      'L = alpha*abs(mean(p) - x)',
      's = 1 if r3 < 0.5 else -1',
      'x = a + s*L*ln(1/(1 - r2))',
    ].join('\n'),
  },
];
