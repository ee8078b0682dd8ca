import { msg, type Message } from '../../locales/message.ts';
import type { Verdict } from './verdicts.ts';

/** `openingNames` is for names that take another form at the start of a sentence. */
export function describeVerdict(
  { pair, p, chance, effect, isClear }: Verdict,
  names: readonly Message[],
  openingNames = names,
): Message {
  const values = {
    leader: (isClear ? openingNames : names)[pair[0]],
    other: names[pair[1]],
    wins: Math.round(100 * chance),
    pValue: p < 0.001 ? 'p < 0.001' : `p = ${Number(p.toPrecision(2))}`,
  };
  if (!isClear)
    return msg(
      'No clear difference between {leader} and {other} ({wins} in 100, {pValue}).',
      values,
    );
  return {
    small: msg('{leader} beats {other} {wins} times in 100: a small effect ({pValue}).', values),
    medium: msg('{leader} beats {other} {wins} times in 100: a medium effect ({pValue}).', values),
    large: msg('{leader} beats {other} {wins} times in 100: a large effect ({pValue}).', values),
  }[effect];
}
