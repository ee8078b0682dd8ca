import { msg } from '../../../locales/message.ts';
import type { Pair } from '../../../core/problemData.ts';
import { Random, seedState } from '../../../core/math/random.ts';
import type { FrontPoint } from '../../../core/state.ts';
import type { ProblemDefinition } from '../../../core/problem.ts';
import { finish, type Pausable } from '../../../core/task.ts';
import { keepRecent } from '../keepRecent.ts';
import { defineTwoObjectives } from './definition.ts';
import { withPoint } from './front.ts';

const PROBES = 1000;

/** Two typed formulas as one problem. */
export function typedPair(first: ProblemDefinition, second: ProblemDefinition): ProblemDefinition {
  const values = (x: Float64Array): Pair => [first.evaluate(x), second.evaluate(x)];

  /** A little beyond the front of some fixed points, so that it is the same for every seed. */
  function* referenceFor(lower: readonly number[], upper: readonly number[]): Pausable<Pair> {
    const random = new Random(seedState(0));
    let front: readonly FrontPoint[] = [];
    for (let probe = 0; probe < PROBES; probe++) {
      front = withPoint(front, {
        position: [],
        values: values(Float64Array.from(lower, (low, d) => random.between(low, upper[d]))),
      });
      yield;
    }
    const [[left, top], [right, bottom]] = [0, -1].map((end) => front.at(end)?.values ?? [0, 0]);
    const beyond = (worst: number, best: number): number => worst + (0.1 * (worst - best) || 1);
    return [beyond(right, left), beyond(top, bottom)];
  }

  /** Whoever asks for the same box takes up the search where the last one left it. */
  const searchFor = keepRecent((lower: number[], upper: number[]) => ({
    probing: referenceFor(lower, upper),
    found: undefined as Pair | undefined,
  }));

  function* findReference(lower: Float64Array, upper: Float64Array): Pausable<Pair> {
    const search = searchFor([...lower], [...upper]);
    while (!search.found) {
      search.found = search.probing.next().value ?? undefined;
      yield;
    }
    return search.found;
  }

  return defineTwoObjectives({
    id: 'formula',
    name: msg('these two formulas'),
    summary: msg(''),
    tex: '',
    formulas: [first, second].flatMap(({ formulas = [] }) => formulas),
    lower: first.lower,
    upper: first.upper,
    minDimensions: Math.max(first.minDimensions!, second.minDimensions!),
    operations: first.operations! + second.operations!,
    objectives: {
      values,
      findReference,
      reference: (lower, upper) => finish(findReference(lower, upper)),
    },
  });
}
