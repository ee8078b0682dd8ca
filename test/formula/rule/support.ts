import { run } from '../../../src/formula/compiler/Program.ts';
import { FormulaError } from '../../../src/formula/FormulaError.ts';
import { compileRule } from '../../../src/formula/rule/compileRule.ts';
import { parseRule } from '../../../src/formula/rule/index.ts';
import { notationOf, textOf } from '../../../src/formula/rule/notation.ts';
import { INPUTS } from '../../../src/formula/rule/vocabulary.ts';

/** All are exact in binary, so that sums by hand are too. */
export const GIVEN = {
  x: 1,
  v: 2,
  p: 4,
  g: 9,
  meanX: -3,
  meanV: 0.5,
  meanP: 6,
  lower: -10,
  upper: 12,
  w: 0.5,
  c1: 2,
  c2: 3,
  t: 5,
  T: 20,
};
export const UNIFORMS = [0.25, 0.75, 0.125, 0.625, 0.375];
export const NORMALS = [-1.5, 2.5];

/** The new v and x that a rule gives for those, its step, and the value of each summand. */
export function workOut(text) {
  const rule = parseRule(text);
  const compiled = compileRule(
    rule,
    rule.summands.map(({ value }) => value),
  );
  const { registers, registerOf, operations } = compiled;
  for (const [name, value] of Object.entries(GIVEN))
    registers[registerOf.get(INPUTS[name])] = value;
  rule.uniforms.forEach((draw, k) => (registers[registerOf.get(draw)] = UNIFORMS[k % 5]));
  rule.normals.forEach((draw, k) => (registers[registerOf.get(draw)] = NORMALS[k % 2]));
  run(compiled.stepsPerIteration, operations, registers);
  run(compiled.stepsPerCoordinate, operations, registers);
  const [v, x] = [rule.velocity, rule.position].map((one) => one && registers[registerOf.get(one)]);
  return {
    v,
    x,
    step: x === undefined ? v : x - GIVEN.x,
    terms: compiled.extras.map((at) => registers[at]),
  };
}

/** The rule as the lab shows it back. */
export const shown = (text) =>
  parseRule(text)
    .lines.map(
      ({ variable, definition }) => `${variable.symbol} = ${textOf(notationOf(definition))}`,
    )
    .join('\n');

export function refusalOf(text) {
  try {
    parseRule(text);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${text}`);
}

/** Splits a table at " → ". ⏎ stands for a line break. */
export const rows = (table) =>
  table.raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('⏎', '\n').split(/ +→ +/));
