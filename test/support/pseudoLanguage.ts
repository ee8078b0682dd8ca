// A made-up language without Latin letters, so that any English that was not translated stands out.

import { allMessages } from '../../scripts/messages.ts';
import { translatorFor } from '../../src/locales/translator.ts';

/** The parts of a message that are ICU's syntax, and so are left as they are. */
const SYNTAX = /\{\w+(?:, \w+)?[,}]|\b(?:one|other) \{|([a-z])/gi;
const FULL_WIDTH = 0xfee0;

const disguised = (english) =>
  english.replace(SYNTAX, (all, letter) =>
    letter ? String.fromCharCode(letter.charCodeAt(0) + FULL_WIDTH) : all,
  );

/** It knows only the messages that can be extracted from the source, as a translator would. */
export const pseudoLanguage = translatorFor(
  'en',
  Object.fromEntries([...allMessages().keys()].map((id) => [id, disguised(id)])),
);

/** The words of three Latin letters or more, and any sign of a message that was shown unfinished. */
export const englishIn = (texts) => [
  ...new Set(texts.flatMap((text) => text.match(/[a-z]{3,}|[{}\uFFFE]/gi) ?? [])),
];
