import type { ReactNode } from 'react';
import { msg, type Message } from '../../../../locales/message.ts';
import { useTranslate } from '../../../context.ts';

const NAMES: readonly (readonly [typed: string, meaning: Message])[] = [
  ['x, v', msg('Its position and its velocity')],
  ['p, pbest', msg('The best place that it has visited')],
  ['g, gbest', msg('The best place that its informants know')],
  ['w, c1, c2', msg('The sliders, unless a line sets them')],
  ['r1, r2, r3', msg('Random numbers from 0 to 1')],
  ['randn', msg('A normal random number')],
  ['t, T', msg('This iteration, and the last')],
  ['mean(x), mean(p)', msg('The mean over the swarm')],
  ['lower, upper', msg('The walls of the box')],
  ['k = 0.3', msg('A name of your own, with a slider')],
  ['a if t < 9 else b', msg('A choice')],
  ['abs sign min max clip sqrt exp ln', msg('Some of the functions')],
];

export function RuleNames(): ReactNode {
  const t = useTranslate();
  return (
    <dl className="rule-names">
      {NAMES.map(([typed, meaning]) => (
        <div key={typed}>
          <dt>
            <code>{typed}</code>
          </dt>
          <dd>{t(meaning)}</dd>
        </div>
      ))}
    </dl>
  );
}
