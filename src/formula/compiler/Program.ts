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

export function run(
  steps: Int32Array,
  operations: readonly Operation[],
  registers: Float64Array,
): void {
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
  private readonly steps: Int32Array;
  private stepsLength = 0;
  /** The coordinates come first, and then each constant and each result. */
  private readonly registers: Float64Array;
  private readonly isConstant: Uint8Array;
  private registerCount: number;

  /** `maxValues` bounds the number of constants and results. Arrays that grow are far slower. */
  constructor(dimensions: number, maxValues: number) {
    this.dimensions = this.registerCount = dimensions;
    this.steps = new Int32Array(4 * maxValues);
    this.registers = new Float64Array(dimensions + maxValues);
    this.isConstant = new Uint8Array(dimensions + maxValues);
  }

  constant(value: number): Register {
    const register = this.newRegister();
    this.registers[register] = value;
    this.isConstant[register] = 1;
    return register;
  }

  holds(register: Register, constant: number): boolean {
    return this.isConstant[register] === 1 && this.registers[register] === constant;
  }

  /** Adds a step, unless its result is known already. */
  apply(operation: Operation, a: Register, b: Register = a): Register {
    const { operations, steps, registers, isConstant } = this;
    if (isConstant[a] && isConstant[b]) return this.constant(operation(registers[a], registers[b]));
    if (operation === multiply && this.holds(a, 1)) return b;
    if (operation === multiply && this.holds(b, 1)) return a;
    const known = operations.indexOf(operation);
    const target = this.newRegister();
    steps[this.stepsLength++] = known >= 0 ? known : operations.push(operation) - 1;
    steps[this.stepsLength++] = target;
    steps[this.stepsLength++] = a;
    steps[this.stepsLength++] = b;
    return target;
  }

  private newRegister(): Register {
    if (this.registerCount === this.registers.length) throw new RangeError('The program is full.');
    return this.registerCount++;
  }

  /** What `run` needs for the steps so far. */
  build(): { steps: Int32Array; operations: readonly Operation[]; registers: Float64Array } {
    return {
      steps: this.steps.slice(0, this.stepsLength),
      operations: this.operations,
      registers: this.registers.slice(0, this.registerCount),
    };
  }

  finish(result: Register): (x: Float64Array) => number {
    const { dimensions } = this;
    const { steps, operations, registers } = this.build();
    return (x) => {
      for (let d = 0; d < dimensions; d++) registers[d] = x[d];
      run(steps, operations, registers);
      // Infinite results count as undefined, or the −∞ of log(0) would be a best that nothing beats.
      return Number.isFinite(registers[result]) ? registers[result] : NaN;
    };
  }
}
