import { CodedError } from '../../locales/CodedError.ts';
import { coded, msg, withContext, type CodedMessage, type Message } from '../../locales/message.ts';
import { plainEnglish } from '../../locales/plainEnglish.ts';

const MAX_QUOTE_LENGTH = 60;

const inEnglish = (text: string | Message): string =>
  typeof text === 'string' ? text : plainEnglish(text);

function quote(value: unknown): string | Message {
  let text: string;
  if (typeof value === 'string') text = `"${value}"`;
  else if (Array.isArray(value))
    text = `[${value.slice(0, 12).map(quote).map(inEnglish).join(', ')}]`;
  else if (typeof value === 'function') return msg('a function');
  else if (typeof value === 'object' && value !== null) return msg('an object');
  else text = String(value);
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}

/**
 * The English of a requirement without "It must be" and the full stop. The library's `allowed` and
 * `message` are released in that form. The screen shows the whole sentence instead.
 */
export const allowedPhrase = ({ id, values }: Message): string =>
  plainEnglish({ id: id.replace(/^It must be |\.$/g, ''), values });

/** A setting that cannot be used. The message names the key, the value and what is allowed. */
export class SettingsError extends CodedError {
  override readonly name = 'SettingsError';
  readonly key: string;
  readonly value: unknown;
  /** What would be accepted, as a sentence that begins "It must be". */
  readonly requirement: CodedMessage;
  /** The same in English, as a phrase that follows "must be". */
  readonly allowed: string;
  /** The other settings that take part in the conflict. */
  readonly related: readonly string[];

  /**
   * `key` is a message where the value belongs to no setting, as a particle's position does not.
   * `requirement` may be a phrase only for the library's users, since a phrase cannot be translated.
   */
  constructor(
    key: string | Message,
    value: unknown,
    requirement: CodedMessage | string,
    related: readonly string[] = [],
  ) {
    const sentence =
      typeof requirement === 'object'
        ? requirement
        : coded('invalid-setting', 'It must be {allowed}.', { allowed: requirement });
    const [given, allowed] = [quote(value), allowedPhrase(sentence)];
    super(
      withContext(sentence, msg('{key} cannot be {given}. {reason}', { key, given })),
      `${inEnglish(key)} cannot be ${inEnglish(given)}: it must be ${allowed}${/[.?]$/.test(allowed) ? '' : '.'}`,
    );
    this.key = inEnglish(key);
    this.value = value;
    this.requirement = sentence;
    this.allowed = allowed;
    this.related = related;
  }
}
