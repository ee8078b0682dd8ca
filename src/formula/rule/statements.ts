// Splits a rule into its assignments.

import { refuse } from '../FormulaError.ts';
import { CHOICE_HELP } from '../parser/ConditionParser.ts';
import type { Token } from '../parser/Scanner.ts';
import { coded } from '../../locales/message.ts';

export interface Statement {
  /** The name that is set, with any index. */
  readonly head: readonly Token[];
  /** `=`, `+=`, `-=`, `*=` or `/=`. */
  readonly sign: Token;
  readonly body: readonly Token[];
}

export const isOperator = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'operator' && texts.includes(token.text);

const isAssignment = (token: Token | undefined): boolean =>
  isOperator(token, '=', '+=', '-=', '*=', '/=');

const nestingOf = ({ kind }: Token): number => Number(kind === 'open') - Number(kind === 'close');

function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    if (isOperator(token, separator)) groups.push([]);
    else groups.at(-1)!.push(token);
  }
  return groups.filter((group) => group.length > 0);
}

/** A line that sets nothing goes on from the last, if either is incomplete without the other. */
function joinBrokenLines(lines: readonly Token[][]): Token[][] {
  const joined: Token[][] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const goesOn =
      last &&
      !line.some(isAssignment) &&
      (line[0].kind === 'operator' ||
        last.at(-1)!.kind === 'operator' ||
        last.reduce((depth, token) => depth + nestingOf(token), 0) > 0);
    if (goesOn) last.push(...line);
    else joined.push(line);
  }
  return joined;
}

/** `c1 = 2, c2 = 2` is two statements. */
function splitAtCommas(line: readonly Token[]): Token[][] {
  const groups: Token[][] = [[]];
  let depth = 0;
  line.forEach((token, at) => {
    depth += nestingOf(token);
    const group = groups.at(-1)!;
    const isBetween = depth === 0 && isOperator(token, ',') && isAssignment(line[at + 2]);
    if (isBetween && line[at + 1].kind === 'value' && group.some(isAssignment)) groups.push([]);
    else group.push(token);
  });
  return groups;
}

function statementOf(tokens: readonly Token[]): Statement {
  const [first, last] = [tokens[0], tokens.at(-1)!];
  if (isOperator(first, 'if', 'else')) refuse(CHOICE_HELP, first);
  const at = tokens.findIndex(isAssignment);
  if (at < 0) {
    refuse(
      coded('line-sets-nothing', 'This line sets nothing. Start it with v =, x = or a new name.'),
      first,
      last,
    );
  }
  const [head, sign, body] = [tokens.slice(0, at), tokens[at], tokens.slice(at + 1)];
  if (head.length === 0) refuse(coded('missing-name', 'A name is missing before this sign.'), sign);
  if (body.length === 0)
    refuse(coded('missing-value', 'Something is missing after this sign.'), sign);
  const second = body.find(isAssignment);
  if (second) {
    refuse(
      coded('second-equals-sign', 'A line sets one name. Start a new line, or use == to compare.'),
      second,
    );
  }
  return { head, sign, body };
}

export const statementsOf = (tokens: readonly Token[]): Statement[] =>
  splitAt(tokens, ';')
    .flatMap((part) => joinBrokenLines(splitAt(part, '\n')))
    .flatMap(splitAtCommas)
    // A book puts a comma between two equations.
    .map((line) => (line.length > 1 && isOperator(line.at(-1), ',') ? line.slice(0, -1) : line))
    .map(statementOf);
