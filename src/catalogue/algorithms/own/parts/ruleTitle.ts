import { msg, verbatim, type Message } from '../../../../locales/message.ts';

const MAX_LENGTH = 40;
const MAX_CAPTION_LENGTH = 100;

const commentOf = (text: string): string | undefined =>
  /^\s*(?:#|%|\/\/)+ *(\S.*)/.exec(text)?.[1].trim();

const statementsOf = (text: string): string[] =>
  text
    .replace(/(?:#|%|\/\/).*/g, '')
    .split(/[;\r\n]+/)
    .map((statement) => statement.trim().replace(/\s+/g, ' '))
    .filter(Boolean);

const shortened = (text: string, max = MAX_LENGTH): string =>
  text.length > max ? `${text.slice(0, max - 1)}…` : text;

/** A rule on one line, for the small print of a figure. */
export const ruleCaption = (text: string): Message =>
  verbatim(shortened(statementsOf(text).join('; '), MAX_CAPTION_LENGTH));

/** Leaves out the first summands of a long statement, as far as a rival has them too. */
function fromDifference(statement: string, rivals: readonly string[]): string {
  if (statement.length <= MAX_LENGTH) return statement;
  const starts = [...statement.matchAll(/[+-]/g)]
    .map(({ index }) => index)
    .filter((at) => {
      const before = statement.slice(0, at).trim();
      const isOutsideBrackets = before.split('(').length === before.split(')').length;
      return isOutsideBrackets && rivals.some((rival) => rival.startsWith(before));
    });
  return starts.length > 0 ? `… ${statement.slice(starts.at(-1))}` : statement;
}

/** A rule's opening comment, or else what it has that the other compared rules lack. */
export function ruleTitle(text: string, all: readonly string[]): Message {
  const others = all.filter((other) => other !== text);
  const comment = commentOf(text);
  if (comment && !others.some((other) => commentOf(other) === comment))
    return verbatim(shortened(comment));
  const rivals = others.map(statementsOf);
  const statements = statementsOf(text);
  const telling = statements.filter((one) => !rivals.every((rival) => rival.includes(one)));
  if (statements.length === 0) return msg('Your own rule');
  const shown = (telling.length > 0 ? telling : statements).map((one) =>
    fromDifference(one, rivals.flat()),
  );
  return verbatim(shortened(shown.join('; ')));
}
