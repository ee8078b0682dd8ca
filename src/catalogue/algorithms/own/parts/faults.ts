import type { Rule } from '../../../../formula/rule/index.ts';
import { mentionedIn } from '../../../../formula/rule/lines.ts';
import type { Variable } from '../../../../formula/tree.ts';
import { coded, type CodedMessage } from '../../../../locales/message.ts';

/** Follows a result that is not finite back to the line where that began. */
export function describeFault(
  { lines, velocity, position }: Rule,
  valueOf: (variable: Variable) => number,
  particle: number,
  iteration: number,
): CodedMessage {
  const isAtFault = (variable: Variable | undefined): boolean =>
    variable?.definition !== undefined && !Number.isFinite(valueOf(variable));
  const result = [velocity, position].find(isAtFault)!;
  let cause = result;
  for (
    let next: Variable | undefined = cause;
    next;
    next = mentionedIn(cause.definition!).find(isAtFault)
  )
    cause = next;
  const { number: line, word: name } = lines.find(({ variable }) => variable === cause)!;
  const values = { line, name, particle, iteration };
  if (!Number.isNaN(valueOf(result))) {
    return coded(
      'rule-gave-infinity',
      'Line {line} of the rule made “{name}” infinite, first for particle {particle} in iteration {iteration}. Such a move goes as far as the cap and the walls allow.',
      values,
    );
  }
  return coded(
    'rule-gave-nan',
    Number.isNaN(valueOf(cause))
      ? 'Line {line} of the rule made “{name}” NaN (not a number), first for particle {particle} in iteration {iteration}. Such a coordinate stays where it is.'
      : 'Line {line} of the rule made “{name}” infinite, and so the move NaN (not a number), first for particle {particle} in iteration {iteration}. Such a coordinate stays where it is.',
    values,
  );
}
