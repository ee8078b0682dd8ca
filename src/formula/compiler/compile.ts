import { cosTurns, sinTurns } from '../../core/math/trigonometry.ts';
import { FUNCTIONS } from '../functions.ts';
import { number } from '../tree.ts';
import type { Call, Condition, Index, Mention, Node, Series } from '../tree.ts';
import { add, divide, multiply, Program, subtract, type Register } from './Program.ts';
import { writtenOutSize } from '../dimensions.ts';

const COMBINE = { sum: add, prod: multiply, min: FUNCTIONS.min, max: FUNCTIONS.max };

/**
 * Rewrites an angle that has a factor π in turns, by dividing it by 2π. That makes cos 2πx quicker,
 * and sin πx exactly 0 at whole numbers.
 */
function inTurns(angle: Node): Node | undefined {
  if (angle.kind === 'constant' && angle.name === 'pi') return number(0.5, angle);
  if (angle.kind !== 'factors') return undefined;
  for (const [k, part] of angle.parts.entries()) {
    const turns = angle.inverse[k] ? undefined : inTurns(part);
    if (turns) return { ...angle, parts: angle.parts.with(k, turns) };
  }
  return undefined;
}

/** A node adds at most a constant, an operation of its own, and the one that joins it to another. */
export const MAX_VALUES_PER_NODE = 3;

/** Adds the steps that work out a node, and gives the register of its value. */
export type Emit = (node: Node) => Register;

/** `emitOther` is needed for trees that have names or conditions. */
export function emitterFor(
  program: Program,
  dimensions: number,
  emitOther?: (node: Mention | Condition) => Register,
): Emit {
  // Series do not nest, so there is only ever one counter running.
  let counterValue = 0;
  const valueOf = ({ counter, offset }: Index): number =>
    offset + (counter === 'n' ? dimensions : counter ? counterValue : 0);

  /** Writes the series out term by term, so that constants such as sqrt(i) are computed only once. */
  function emitSeries({ name, from, to, parts }: Series): Register {
    const terms: Register[] = [];
    for (counterValue = valueOf(from); counterValue <= valueOf(to); counterValue++)
      terms.push(emit(parts[0]));
    return terms.reduce((total, term) => program.apply(COMBINE[name], total, term));
  }

  function emitCall({ name, parts }: Call): Register {
    const [first] = parts;
    const turns = name === 'cos' || name === 'sin' ? inTurns(first) : undefined;
    if (turns) return program.apply(name === 'cos' ? cosTurns : sinTurns, emit(turns));
    if (name === 'pow' && first.kind === 'constant' && first.name === 'e') {
      return program.apply(FUNCTIONS.exp, emit(parts[1]));
    }
    const values = parts.map(emit);
    if (name === 'pow' && program.holds(values[1], 2)) {
      return program.apply(multiply, values[0], values[0]);
    }
    if (values.length === 1) return program.apply(FUNCTIONS[name], values[0]);
    return values.reduce((a, b) => program.apply(FUNCTIONS[name], a, b));
  }

  function emit(node: Node): Register {
    switch (node.kind) {
      case 'number':
        return program.constant(node.value);
      case 'constant':
        return program.constant(node.name === 'pi' ? Math.PI : Math.E);
      case 'counter':
        return program.constant(valueOf({ counter: node.name, offset: 0 }));
      case 'coordinate':
        return valueOf(node.index) - 1;
      case 'negative':
        return program.apply(multiply, program.constant(-1), emit(node.parts[0]));
      case 'terms':
      case 'factors': {
        const [forward, backward] = node.kind === 'terms' ? [add, subtract] : [multiply, divide];
        return node.parts
          .map(emit)
          .reduce((a, b, k) => program.apply(node.inverse[k] ? backward : forward, a, b));
      }
      case 'call':
        return emitCall(node);
      case 'series':
        return emitSeries(node);
      default:
        return emitOther!(node);
    }
  }

  return emit;
}

export function compile(tree: Node, dimensions: number): (x: Float64Array) => number {
  const program = new Program(dimensions, MAX_VALUES_PER_NODE * writtenOutSize(tree, dimensions));
  return program.finish(emitterFor(program, dimensions)(tree));
}
