const MAX_QUOTE_LENGTH = 60;

function quote(value: unknown): string {
  let text: string;
  if (typeof value === 'string') text = `"${value}"`;
  else if (Array.isArray(value)) text = `[${value.slice(0, 12).map(quote).join(', ')}]`;
  else if (typeof value === 'function') text = 'a function';
  else if (typeof value === 'object' && value !== null) text = 'an object';
  else text = String(value);
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}

/** A setting that cannot be used. The message names the key, the value and what is allowed. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
  readonly key: string;
  readonly value: unknown;
  /** What would be accepted, as a phrase that follows "must be". */
  readonly allowed: string;
  /** The other settings that take part in the conflict. */
  readonly related: readonly string[];

  constructor(key: string, value: unknown, allowed: string, related: readonly string[] = []) {
    super(
      `${key} cannot be ${quote(value)}: it must be ${allowed}${/[.?]$/.test(allowed) ? '' : '.'}`,
    );
    this.key = key;
    this.value = value;
    this.allowed = allowed;
    this.related = related;
  }
}
