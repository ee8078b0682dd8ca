// Decides which bars open and which close, so that the parser can treat them as brackets.

import { refuse } from '../error.ts';
import { DEEPEST_NESTING } from '../limits.ts';
import type { Token } from './tokens.ts';

/** The ways to read the bars so far, by how many are left open: '(()' leaves one. */
type Readings = Map<number, string[]>;

const endsValue = ({ kind }: Token): boolean =>
  kind === 'number' || kind === 'value' || kind === 'close';

/** Up to two ways to pair the bars at these positions. */
function pairings(tokens: readonly Token[], positions: readonly number[]): string[] {
  let readings: Readings = new Map([[0, ['']]]);
  for (const at of positions) {
    const [before, bar, after] = [tokens[at - 1] as Token | undefined, tokens[at], tokens[at + 1]];
    // Otherwise |x| - 2|y| and |x| y + 2|y| would each have a far-fetched second reading.
    const looksClosing = after.kind === 'operator' || after.start > bar.end;
    const next: Readings = new Map();
    const keep = (depth: number, reading: string): void => {
      const known = next.get(depth) ?? [];
      // What can follow depends only on the depth and the last bar, so two of each are enough.
      const alike = known.filter((other) => other.at(-1) === reading.at(-1));
      if (alike.length < 2 && depth <= DEEPEST_NESTING) next.set(depth, [...known, reading]);
    };
    for (const [depth, sameDepth] of readings) {
      for (const reading of sameDepth) {
        const followsValue =
          before?.kind === 'bar' ? reading.endsWith(')') : before && endsValue(before);
        const canClose = followsValue && depth > 0;
        if (canClose) keep(depth - 1, `${reading})`);
        if (!(canClose && looksClosing)) keep(depth + 1, `${reading}(`);
      }
    }
    readings = next;
  }
  return readings.get(0) ?? [];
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

export function pairBars(unpaired: readonly Token[]): Token[] {
  // Norms do not nest, so their double bars simply take turns.
  let normBars = 0;
  const tokens = unpaired.map((token): Token => {
    if (token.kind !== 'bar' || token.text !== 'norm') return token;
    return { ...token, kind: normBars++ % 2 ? 'close' : 'open' };
  });

  for (const positions of barGroups(tokens)) {
    const [first, last] = [tokens[positions[0]], tokens[positions.at(-1)!]];
    const [reading, rival] = pairings(tokens, positions);
    if (rival) refuse('These bars can be paired in more than one way. Use abs(…).', first, last);
    if (!reading) {
      const depth = positions.length > 2 * DEEPEST_NESTING ? ', or are nested too deeply' : '';
      refuse(`The bars do not pair up${depth}. Write |x| or abs(x).`, first, last);
    }
    positions.forEach((at, k) => {
      tokens[at] = { ...tokens[at], kind: reading[k] === '(' ? 'open' : 'close' };
    });
  }
  return tokens;
}
