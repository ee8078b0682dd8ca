// Text for people is kept as data, and becomes words in one language only where it is shown.

/** A string among the values is shown as it is, so users' text is safe there. */
export type MessageValues = Readonly<Record<string, string | number | Message>>;

/** A whole sentence or label, which is its own English in ICU MessageFormat, with its values. */
export interface Message {
  readonly id: string;
  readonly values?: MessageValues;
}

/** The reason for an error. Programs go by the code, which stays when the wording changes. */
export interface CodedMessage extends Message {
  readonly code: string;
}

/** Text that is written out in the source, and so can be extracted. A plain `string` is refused. */
export type Literal<Text extends string> = string extends Text ? never : Text;

/* @__NO_SIDE_EFFECTS__ */
export const msg = <Text extends string>(id: Literal<Text>, values?: MessageValues): Message =>
  values ? { id, values } : { id };

/* @__NO_SIDE_EFFECTS__ */
export const coded = <Text extends string>(
  code: string,
  id: Literal<Text>,
  values?: MessageValues,
): CodedMessage => ({ code, ...msg(id, values) });

/** Text that is the same in every language, such as a user's title or a symbol, where a message is expected. */
/* @__NO_SIDE_EFFECTS__ */
export const verbatim = (text: string): Message => ({ id: '{text}', values: { text } });

/**
 * Puts a reason inside a sentence that says where it arose, at `{reason}`. The result keeps the
 * code and the values of the reason, so that a program finds the cause however deep it lies.
 */
export const withContext = (reason: CodedMessage, context: Message): CodedMessage => ({
  code: reason.code,
  id: context.id,
  values: { ...reason.values, ...context.values, reason },
});

export const codeOf = (message: Message): string | undefined =>
  (message as Partial<CodedMessage>).code;
