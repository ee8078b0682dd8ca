import type { Span } from './FormulaError.ts';
import type { FunctionName } from './functions.ts';

/** A whole number, alone or added to a counter: 3, n − 1, i + 1. */
export interface Index {
  readonly counter?: string;
  readonly offset: number;
}

export interface Coordinate extends Span {
  readonly kind: 'coordinate';
  /** Counts from 1. */
  index: Index;
  /** How it was typed: as y, as x_2, as x[1], or as the x of sum(x), which is each one in turn. */
  spelling: 'letter' | 'subscript' | 'bracket' | 'vector';
}

/** Flat, so that a thousand terms are not a thousand levels deep. */
export interface Chain extends Span {
  readonly kind: 'terms' | 'factors';
  readonly parts: readonly Node[];
  /** Whether each part is subtracted, or divided by. The first never is. */
  readonly inverse: readonly boolean[];
}

export interface Limits {
  readonly counter: string;
  readonly from: Index;
  readonly to: Index;
}

export interface Series extends Span, Limits {
  readonly kind: 'series';
  readonly name: 'sum' | 'prod' | 'min' | 'max';
  readonly parts: readonly [Node];
}

export interface Call extends Span {
  readonly kind: 'call';
  readonly name: FunctionName;
  readonly parts: readonly Node[];
}

/** What a name stands for. Each definition makes a new one, also of a name that had a meaning. */
export interface Variable {
  /** How it is shown. */
  symbol: string;
  /** Absent where its value is handed in. */
  readonly definition?: Node;
}

export interface Mention extends Span {
  readonly kind: 'mention';
  readonly variable: Variable;
}

/** A comparison, `and` and `or` give 1 or 0. The parts of `if` are the test and the two outcomes. */
export interface Condition extends Span {
  readonly kind: 'condition';
  readonly name: '<' | '≤' | '>' | '≥' | '==' | '≠' | 'and' | 'or' | 'if';
  readonly parts: readonly Node[];
}

export type Node =
  | Mention
  | Condition
  | Coordinate
  | Chain
  | Series
  | Call
  | (Span & { readonly kind: 'number'; readonly value: number })
  | (Span & { readonly kind: 'constant'; readonly name: string })
  /** n, the number of dimensions, or the i, j or k of a series. */
  | (Span & { readonly kind: 'counter'; readonly name: string })
  | (Span & { readonly kind: 'negative'; readonly parts: readonly [Node] });

export function number(value: number, { start, end }: Span): Node {
  return { kind: 'number', value, start, end };
}

export function call(name: FunctionName, parts: readonly Node[], { start, end }: Span): Node {
  return { kind: 'call', name, parts, start, end };
}

export function quotient(top: Node, bottom: Node, { start, end }: Span): Node {
  return { kind: 'factors', parts: [top, bottom], inverse: [false, true], start, end };
}

/** The node and all that is inside it, in reading order. */
export function everyNode(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  if ('parts' in node) for (const part of node.parts) everyNode(part, found);
  return found;
}

/** The counter that a node is, or is indexed by. */
export function counterOf(node: Node): string | undefined {
  if (node.kind === 'coordinate') return node.index.counter;
  return node.kind === 'counter' ? node.name : undefined;
}
