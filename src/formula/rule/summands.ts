// Takes a rule's step apart into the summands that are shown as terms. They add up to the step
// whatever the rule is; the guesses here decide only how finely it is divided.

import { everyNode, number, type Chain, type Node, type Variable } from '../tree.ts';
import { mentionedIn, reachedFrom, type RuleLines } from './lines.ts';
import { pair } from './RuleParser.ts';
import { mentionOf } from './Scope.ts';
import { INPUTS } from './vocabulary.ts';

export interface Summand {
  /** Its value, with the sign and the factors that stand outside its brackets. */
  readonly value: Node;
  /** The same without those. */
  readonly core: Node;
  /** Where it stands in the lines of the rule. */
  readonly places: readonly Node[];
  /** A place, such as (p + g)/2, and not a step. */
  readonly isPoint?: boolean;
  /** What a clamp adds to the other summands. */
  readonly isClamp?: boolean;
}

const { x, v, p, g, meanX, meanV, meanP, lower, upper } = INPUTS;
const POINTS = [x, p, g, meanX, meanP, lower, upper];
const VECTORS = [x, v, p, g, meanX, meanV, meanP];

const isNegative = (node: Node): boolean => node.kind === 'negative';
const isExtreme = (node: Node): boolean =>
  node.kind === 'call' && (node.name === 'min' || node.name === 'max');
export const isOf = (node: Node, variable: Variable): boolean =>
  node.kind === 'mention' && node.variable === variable;
/** A value of x or v that an earlier line has set. */
const isEarlierResult = (node: Node): boolean =>
  node.kind === 'mention' && !!node.variable.definition && /^[xv]$/.test(node.variable.symbol);

const negated = (summand: Summand): Summand => {
  const { value } = summand;
  return {
    ...summand,
    value:
      value.kind === 'negative' ? value.parts[0] : { ...value, kind: 'negative', parts: [value] },
  };
};

function merged([first, ...others]: readonly Summand[]): Summand {
  if (others.length === 0) return first;
  const parts = others.map((one) => (isNegative(one.value) ? negated(one) : one).value);
  const inverse = [false, ...others.map(({ value }) => isNegative(value))];
  const value: Node = { ...first.value, kind: 'terms', parts: [first.value, ...parts], inverse };
  return { value, core: value, places: [first, ...others].flatMap(({ places }) => places) };
}

class Splitter {
  private readonly points = new Set<Variable>(POINTS);
  private readonly vectors = new Set<Variable>(VECTORS);
  /** A name is opened once, or `v = v + v` would double the summands with each line. */
  private readonly opened = new Set<Variable>();

  constructor({ lines }: RuleLines) {
    for (const { variable, definition } of lines) {
      if (this.isPoint(definition)) this.points.add(variable);
      if (this.isVector(definition)) this.vectors.add(variable);
    }
  }

  /** The summands of a line that sets x or v. */
  ofResult(node: Node): Summand[] {
    const summands = this.split(node, true);
    const inner = summands.length === 1 && this.clampedIn(node);
    if (!inner) return summands;
    const value = pair('terms', [node, inner], node, true);
    return [...this.split(inner, true), { value, core: value, places: [], isClamp: true }];
  }

  private isVector(node: Node): boolean {
    return mentionedIn(node).some((variable) => this.vectors.has(variable));
  }

  private isPoint(node: Node): boolean {
    if (node.kind === 'mention') return this.points.has(node.variable);
    if (!('parts' in node) || (node.kind === 'call' && !isExtreme(node))) return false;
    if (node.kind === 'condition')
      return node.name === 'if' && node.parts.slice(1).some((part) => this.isPoint(part));
    const signs = node.parts.flatMap((part, k) =>
      this.isPoint(part) ? ('inverse' in node && node.inverse[k]) !== isNegative(part) : [],
    );
    // The difference of two places is a step.
    return node.kind === 'terms' ? new Set(signs).size === 1 : signs.length > 0;
  }

  /** The sum that min and max, or a condition, hold within limits. */
  private clampedIn(node: Node): Node | undefined {
    const nodes = everyNode(node);
    if (!nodes.some((part) => isExtreme(part) || part.kind === 'condition')) return undefined;
    let inner = node;
    while (isExtreme(inner) && 'parts' in inner) {
      const moving: Node[] = inner.parts.filter((part) => this.isVector(part));
      if (moving.length !== 1) break;
      inner = moving[0];
    }
    return inner !== node && inner.kind === 'terms' ? inner : nodes.find(isEarlierResult);
  }

  private split(node: Node, isWholeLine: boolean): Summand[] {
    const whole = { value: node, core: node, places: [node], isPoint: this.isPoint(node) };
    if (node.kind === 'negative') {
      const summands = this.split(node.parts[0], false).map(negated);
      return summands.length === 1
        ? [{ ...summands[0], places: [...summands[0].places, node] }]
        : summands;
    }
    if (node.kind === 'factors') return this.distribute(node) ?? [whole];
    if (node.kind === 'terms') {
      const isOneTerm = !this.isVector(node) || node.parts.some((part) => this.isPoint(part));
      if (isOneTerm && !isWholeLine) return [whole];
      return node.parts.flatMap((part, k) => {
        const summands = this.split(part, false);
        return node.inverse[k] ? summands.map(negated) : summands;
      });
    }
    const definition = node.kind === 'mention' && node.variable.definition;
    if (!definition || this.opened.has(node.variable)) return [whole];
    this.opened.add(node.variable);
    if (isEarlierResult(node)) return this.ofResult(definition);
    const summands = this.split(definition, false);
    return summands.length > 1 ? summands : [{ ...whole, places: [node, ...summands[0].places] }];
  }

  /** χ (a + b) has the summands χ a and χ b. */
  private distribute(node: Chain): Summand[] | undefined {
    const vectors = node.parts.filter((part) => this.isVector(part));
    const at = node.parts.indexOf(vectors[0]);
    if (vectors.length !== 1 || node.inverse[at]) return undefined;
    const summands = this.split(vectors[0], false);
    if (summands.length === 1) return undefined;

    let [parts, inverse] = [node.parts.toSpliced(at, 1), node.inverse.toSpliced(at, 1)];
    if (inverse[0])
      [parts, inverse] = [
        [number(1, node), ...parts],
        [false, ...inverse],
      ];
    // As a variable, the factor is worked out only once.
    const definition = parts.length > 1 ? { ...node, parts, inverse } : parts[0];
    const factor = mentionOf({ symbol: '', definition }, node);
    return summands.map((summand) => {
      const flips = isNegative(summand.value);
      const { value } = flips ? negated(summand) : summand;
      const scaled = { ...summand, isPoint: false, value: pair('factors', [factor, value], node) };
      return flips ? negated(scaled) : scaled;
    });
  }
}

/** In `w v + p − x`, the last two are one pull. */
function withDifferences(summands: readonly Summand[]): Summand[] {
  const paired: Summand[] = [];
  for (const summand of summands) {
    const last = paired.at(-1);
    const isPair =
      last?.isPoint && summand.isPoint && isNegative(last.value) !== isNegative(summand.value);
    paired.push(isPair ? merged([paired.pop()!, summand]) : summand);
  }
  return paired;
}

export function summandsOf(rule: RuleLines): Summand[] {
  const result = (rule.position ?? rule.velocity)!.definition!;
  const summands = new Splitter(rule).ofResult(result);
  if (!rule.position) return withDifferences(summands);

  const start = summands.findIndex(({ value }) => isOf(value, x));
  if (start >= 0) return withDifferences(summands.toSpliced(start, 1));
  // The step goes from x to the place that the points make together.
  const points = summands.filter(({ isPoint }) => isPoint);
  const aim = points.length > 0 ? points : summands.slice(0, 1);
  const here = mentionOf(x, result);
  const towardsAim = merged([...aim, negated({ value: here, core: here, places: [] })]);
  return [{ ...towardsAim, isPoint: true }, ...summands.filter((one) => !aim.includes(one))];
}

/** All that goes into a node, through any names. */
export const usedBy = (node: Node): Set<Variable> => reachedFrom(mentionedIn(node));

/** Whether the node is a multiple of something that `isWanted`, through any names. */
export function hasFactor(node: Node, isWanted: (factor: Node) => boolean): boolean {
  const factors = new Set([node]);
  for (const one of factors) {
    if (isWanted(one)) return true;
    if (one.kind === 'mention' && one.variable.definition) factors.add(one.variable.definition);
    if (one.kind === 'factors') one.parts.forEach((part, k) => one.inverse[k] || factors.add(part));
  }
  return false;
}

/** Whether the node is a multiple of (`point` − x). */
export const pullsTowards = (node: Node, point: Variable): boolean =>
  hasFactor(
    node,
    (one) =>
      one.kind === 'terms' &&
      one.inverse.join() === 'false,true' &&
      isOf(one.parts[0], point) &&
      isOf(one.parts[1], x),
  );
