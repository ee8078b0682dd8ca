import { setupI18n } from '@lingui/core';
import { compileMessage } from './compileMessage.ts';
import { inClassicSymbols, type NotationName } from './notation.ts';
import type { Literal, Message, MessageValues } from './message.ts';

/** Gives the words for a message, or for English that is written out in the call. */
export interface Translate {
  (message: Message): string;
  <Text extends string>(english: Literal<Text>, values?: MessageValues): string;
  /** The same language, with the symbols and the counting of this notation. */
  inNotation(notation: NotationName): Translate;
}

/** Lingui would read `\u0041` in a user's text as A, so this non-character stands in for a backslash. */
const BACKSLASH = '\uFFFF';

/** `translations` is keyed by the English. What it lacks is shown in English. */
export function translatorFor(
  locale: string,
  translations: Readonly<Record<string, string>> = {},
  notation: NotationName = 'greek',
): Translate {
  const isClassic = notation === 'classic';
  const inSymbols = (text: string): string => (isClassic ? inClassicSymbols(text) : text);
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  const compiled = new Set<string>();
  function translate(text: Message | string, given?: MessageValues): string {
    const { id, values = {} } = typeof text === 'string' ? { id: text, values: given } : text;
    if (!compiled.has(id)) {
      compiled.add(id);
      const source = (Object.hasOwn(translations, id) && translations[id]) || id;
      i18n.load(locale, { [id]: compileMessage(inSymbols(source)) });
    }
    const plain = Object.entries(values).map(([name, value]) => {
      if (typeof value === 'number')
        return [name, value + Number(isClassic && name === 'particle')];
      const words =
        typeof value === 'object'
          ? translate(value)
          : name === 'symbols'
            ? inSymbols(value)
            : value;
      return [name, words.replaceAll('\\', BACKSLASH)];
    });
    return i18n._(id, Object.fromEntries(plain)).replaceAll(BACKSLASH, '\\');
  }
  translate.inNotation = (wanted: NotationName): Translate =>
    wanted === notation ? translate : translatorFor(locale, translations, wanted);
  return translate;
}

export const english: Translate = /* @__PURE__ */ translatorFor('en');
