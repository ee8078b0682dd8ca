// How a typed rule is shown: its terms with their colours, and its equation.

import type { Equation, EquationPiece, Term } from '../../../../core/algorithm.ts';
import type { Role } from '../../../../core/settings/declaration.ts';
import type { Rule } from '../../../../formula/rule/index.ts';
import { notationOf, textOf } from '../../../../formula/rule/notation.ts';
import { mentionOf } from '../../../../formula/rule/Scope.ts';
import { pullsTowards, usedBy, type Summand } from '../../../../formula/rule/summands.ts';
import { INPUTS } from '../../../../formula/rule/vocabulary.ts';
import type { Node, Variable } from '../../../../formula/tree.ts';
import { msg } from '../../../../locales/message.ts';

export interface RuleTerms {
  /** One for each summand, in the same order. */
  readonly terms: readonly Term[];
  /** Keys in the trace of the other numbers that the inspector lists. */
  readonly factors: readonly string[];
  /** What to work out for each key in the trace. */
  readonly traced: ReadonlyMap<string, Node>;
}

/** A longer term is called by its number in a table. */
const MAX_NOTATION_LENGTH = 48;
const SPARE_ROLES: readonly Role[] = ['extra1', 'extra2', 'extra3', 'chance'];
const CENTRES = [
  { input: INPUTS.meanX, name: msg('centre of the swarm') },
  { input: INPUTS.meanP, name: msg('centre of the bests') },
];

const vectorsIn = (uses: ReadonlySet<Variable>): ('v' | 'p' | 'g')[] =>
  (['v', 'p', 'g'] as const).filter((name) => uses.has(INPUTS[name]));

const pullOf = ({ core, isClamp }: Summand): 'p' | 'g' | undefined =>
  (['p', 'g'] as const).find((name) => !isClamp && pullsTowards(core, INPUTS[name]));

/** The idea that a summand stands for, by what it uses. */
function ideaOf(summand: Summand, { uniforms, normals }: Rule): Role | undefined {
  if (summand.isClamp) return undefined;
  const uses = usedBy(summand.core);
  const vectors = vectorsIn(uses).join('');
  const only = pullOf(summand) ?? (summand.isPoint && vectors === 'pg' ? 'g' : vectors);
  const isRandom = [...uniforms, ...normals].some((draw) => uses.has(draw));
  const roles: Record<string, Role | undefined> = { v: 'inertia', p: 'own', g: 'social' };
  return roles[only] ?? (isRandom && !uses.has(INPUTS.meanX) ? 'chance' : undefined);
}

/** Each colour goes to the first summand with a claim to it, and plain pulls claim first. */
function ideasOf(rule: Rule): (Role | undefined)[] {
  const { summands } = rule;
  const claims = summands.map((summand) => ideaOf(summand, rule));
  return claims.map((role, k) => {
    const pull = claims.findIndex((other, j) => other === role && pullOf(summands[j]));
    return (pull >= 0 ? pull : claims.indexOf(role)) === k ? role : undefined;
  });
}

export function termsOf(rule: Rule): RuleTerms {
  const { summands, uniforms, normals, lines, constants } = rule;
  const ideas = ideasOf(rule);
  const draws = [...uniforms, ...normals].filter((draw) => rule.uses.has(draw));
  // In their usual terms, r1 and r2 have the names that they have throughout the lab.
  (['own', 'social'] as const).forEach((role, k) => {
    const summand = summands[ideas.indexOf(role)] as Summand | undefined;
    const pull = summand && pullOf(summand);
    if (pull && usedBy(summand.core).has(uniforms[k])) uniforms[k].symbol = `r_${pull}`;
  });

  const traced = new Map<string, Node>();
  /** Gives the variable's key in the trace, unless it is listed already. */
  function list(variable: Variable | undefined): string | undefined {
    if (!variable || traced.has(variable.symbol)) return undefined;
    traced.set(variable.symbol, mentionOf(variable, { start: 0, end: 0 }));
    return variable.symbol;
  }

  const spareRoles = SPARE_ROLES.filter((role) => !ideas.includes(role));
  let spares = 0;
  const terms = summands.map((summand, k): Term => {
    const { value, isClamp } = summand;
    const idea = ideas[k];
    const id = idea ?? `term ${k + 1}`;
    const name = isClamp ? msg('clamp') : msg('term {number}', { number: k + 1 });
    const uses = isClamp ? new Set<Variable>() : usedBy(value);
    const notation = textOf(notationOf(value));
    const centre = CENTRES.find(({ input }) => uses.has(input));
    const ownDraws = draws.filter((draw) => uses.has(draw));
    traced.set(id, value);
    const symbol = list(centre?.input);
    return {
      id,
      role: idea ?? spareRoles[spares++ % spareRoles.length],
      name: idea ? undefined : name,
      notation: isClamp || notation.length > MAX_NOTATION_LENGTH ? name : notation,
      uses: vectorsIn(uses),
      pullsTowards: pullOf(summand),
      factor: list(ownDraws.length === 1 ? ownDraws[0] : undefined),
      point: symbol ? { symbol, name: centre!.name } : undefined,
    };
  });

  const shownAsTerms = summands.flatMap(({ places }) => places);
  const workings = lines.filter(
    ({ variable, definition }) =>
      !/^[xv]$/.test(variable.symbol) &&
      !shownAsTerms.includes(definition) &&
      !constants.some((constant) => constant.variable === variable),
  );
  // Of a name that is set twice, the last value is listed.
  const latest = workings.map(({ variable }) => variable).toReversed();
  const listed = latest.flatMap((variable) => list(variable) ?? []).toReversed();
  const factors = [...draws.flatMap((draw) => list(draw) ?? []), ...listed];
  return { terms, factors, traced };
}

export function equationOf({ lines, summands }: Rule, terms: readonly Term[]): Equation {
  const places = new Map(summands.flatMap((summand, k) => summand.places.map((node) => [node, k])));
  const written = lines.map(({ variable: { symbol }, definition }) => {
    const isResult = /^[xv]$/.test(symbol);
    const pieces: EquationPiece[] = [`${symbol} ${isResult ? '←' : '='} `];
    for (const fragment of notationOf(definition, places)) {
      const last = pieces.at(-1);
      if (typeof fragment !== 'string')
        pieces.push({ role: terms[fragment.summand].role, notation: fragment.notation });
      else if (typeof last === 'string') pieces[pieces.length - 1] = last + fragment;
      else if (fragment) pieces.push(fragment);
    }
    return { pieces, isResult };
  });
  const [{ pieces }] = written;
  const isShort = written.length === 1 && textOf(pieces).length <= 2 * MAX_NOTATION_LENGTH;
  return isShort ? pieces : { lines: written };
}
