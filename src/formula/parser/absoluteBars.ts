// Decides which of the bars in |x| and ‖x‖ open and which close, so that the parser can treat
// them as brackets.

import { refuse } from '../FormulaError.ts';
import { MAX_NESTING } from '../limits.ts';
import type { Token } from './Scanner.ts';
import { coded } from '../../locales/message.ts';

/** Ways to pair the bars so far, written as brackets and keyed by how many are open: '(()' has 1. */
type Pairings = Map<number, string[]>;

const endsValue = ({ kind }: Token): boolean =>
  kind === 'number' || kind === 'value' || kind === 'close';

/** Up to two ways to pair the bars at these positions. */
function pairings(tokens: readonly Token[], positions: readonly number[]): string[] {
  let known: Pairings = new Map([[0, ['']]]);
  for (const at of positions) {
    const [before, bar, after] = [tokens[at - 1] as Token | undefined, tokens[at], tokens[at + 1]];
    // A bar before an operator or a space closes if it can. Without that rule, |x| - 2|y| and
    // |x| y + 2|y| would each have a far-fetched second pairing.
    const looksClosing = after.kind === 'operator' || after.start > bar.end;
    const next: Pairings = new Map();
    const keep = (depth: number, pairing: string): void => {
      const atDepth = next.get(depth) ?? [];
      // What can follow depends only on the depth and the last bar, so two of each are enough.
      const alike = atDepth.filter((other) => other.at(-1) === pairing.at(-1));
      if (alike.length < 2 && depth <= MAX_NESTING) next.set(depth, [...atDepth, pairing]);
    };
    for (const [depth, sameDepth] of known) {
      for (const pairing of sameDepth) {
        const followsValue =
          before?.kind === 'bar' ? pairing.endsWith(')') : before && endsValue(before);
        const canClose = followsValue && depth > 0;
        if (canClose) keep(depth - 1, `${pairing})`);
        if (!(canClose && looksClosing)) keep(depth + 1, `${pairing}(`);
      }
    }
    known = next;
  }
  return known.get(0) ?? [];
}

/** The positions of the bars, grouped by the pair of brackets that holds them. */
function barGroups(tokens: readonly Token[]): number[][] {
  const groups: number[][] = [[]];
  const open = [groups[0]];
  tokens.forEach(({ kind }, at) => {
    if (kind === 'bar') open.at(-1)!.push(at);
    if (kind === 'close' && open.length > 1) open.pop();
    if (kind === 'open') open.push(groups[groups.push([]) - 1]);
  });
  return groups.filter((group) => group.length > 0);
}

export function pairAbsoluteBars(unpaired: readonly Token[]): Token[] {
  // Norms do not nest, so their double bars simply take turns.
  let normBars = 0;
  const tokens = unpaired.map((token): Token => {
    if (token.kind !== 'bar' || token.text !== 'norm') return token;
    return { ...token, kind: normBars++ % 2 ? 'close' : 'open' };
  });

  for (const positions of barGroups(tokens)) {
    const [first, last] = [tokens[positions[0]], tokens[positions.at(-1)!]];
    const [pairing, otherPairing] = pairings(tokens, positions);
    if (otherPairing)
      refuse(
        coded('ambiguous-bars', 'These bars can be paired in more than one way. Use abs(…).'),
        first,
        last,
      );
    if (!pairing) {
      const mayBeTooDeep = positions.length > 2 * MAX_NESTING;
      refuse(
        coded(
          'unpaired-bars',
          mayBeTooDeep
            ? 'The bars do not pair up, or are nested too deeply. Write |x| or abs(x).'
            : 'The bars do not pair up. Write |x| or abs(x).',
        ),
        first,
        last,
      );
    }
    positions.forEach((at, k) => {
      tokens[at] = { ...tokens[at], kind: pairing[k] === '(' ? 'open' : 'close' };
    });
  }
  return tokens;
}
