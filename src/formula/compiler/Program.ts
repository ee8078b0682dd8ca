// A compiled formula is a list of steps on a Float64Array, since closures that call closures
// would allocate an object for every number.

import { cosTurns } from '../../core/math/trigonometry.ts';
import type { Operation } from '../functions.ts';

/** Where a value is kept. */
export type Register = number;

export const add: Operation = (a, b) => a + b;
export const subtract: Operation = (a, b) => a - b;
export const multiply: Operation = (a, b) => a * b;
export const divide: Operation = (a, b) => a / b;

/** The operations that `run` does without a call, in the order of its cases. */
const INLINE: readonly Operation[] = [add, subtract, multiply, divide, cosTurns];

function run(steps: Int32Array, operations: readonly Operation[], registers: Float64Array): void {
  for (let at = 0; at < steps.length; at += 4) {
    const target = steps[at + 1];
    const a = registers[steps[at + 2]];
    const b = registers[steps[at + 3]];
    switch (steps[at]) {
      case 0:
        registers[target] = a + b;
        break;
      case 1:
        registers[target] = a - b;
        break;
      case 2:
        registers[target] = a * b;
        break;
      case 3:
        registers[target] = a / b;
        break;
      case 4:
        registers[target] = cosTurns(a);
        break;
      default:
        registers[target] = operations[steps[at]](a, b);
    }
  }
}

export class Program {
  private readonly dimensions: number;
  private readonly operations = [...INLINE];
  /** Four numbers a step: the operation, and the registers of its result and its two operands. */
  private readonly steps: number[] = [];
  /** Each register's value, if it is known beforehand. The coordinates come first. */
  private readonly known: (number | undefined)[];

  constructor(dimensions: number) {
    this.dimensions = dimensions;
    this.known = Array.from({ length: dimensions });
  }

  constant(value: number): Register {
    return this.known.push(value) - 1;
  }

  knownValue(register: Register): number | undefined {
    return this.known[register];
  }

  /** Adds a step, unless its result is known already. */
  apply(operation: Operation, a: Register, b: Register = a): Register {
    const left = this.known[a];
    const right = this.known[b];
    if (left !== undefined && right !== undefined) return this.constant(operation(left, right));
    if (operation === multiply && (left === 1 || right === 1)) return left === 1 ? b : a;
    if (!this.operations.includes(operation)) this.operations.push(operation);
    const target = this.known.push(undefined) - 1;
    this.steps.push(this.operations.indexOf(operation), target, a, b);
    return target;
  }

  finish(result: Register): (x: Float64Array) => number {
    const { dimensions, operations } = this;
    const steps = new Int32Array(this.steps);
    const registers = new Float64Array(this.known.length);
    this.known.forEach((value, register) => (registers[register] = value ?? 0));
    return (x) => {
      for (let d = 0; d < dimensions; d++) registers[d] = x[d];
      run(steps, operations, registers);
      // Infinite results count as undefined, or the −∞ of log(0) would be a best that nothing beats.
      return Number.isFinite(registers[result]) ? registers[result] : NaN;
    };
  }
}
