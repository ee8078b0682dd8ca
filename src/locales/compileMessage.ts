// The part of ICU MessageFormat that the lab writes, in the form that Lingui formats. Lingui's own
// compiler would add 6 kB to the first screen. A test holds the two to the same result.

import type { CompiledMessage } from '@lingui/message-utils/compileMessage';

/** An opening with its name and kind, a closing brace, a plural's #, or plain text. */
const TOKEN = /\{(\w+)(?:\}|,\s*(number(?=\})|plural(?=,)).)|[}#]|[^{}#]+/y;
const CASE = /\s*(?:=?(\w+) \{|\})/y;

export function compileMessage(source: string): CompiledMessage {
  let at = 0;
  function read(pattern: RegExp): RegExpExecArray {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (!match) throw new SyntaxError(`This message cannot be read: ${source}`);
    at = pattern.lastIndex;
    return match;
  }

  function readCases(): Record<string, CompiledMessage> {
    const cases: Record<string, CompiledMessage> = {};
    for (let name = read(CASE)[1]; name; name = read(CASE)[1]) cases[name] = readText();
    return cases;
  }

  function readText(): CompiledMessage {
    const parts: CompiledMessage = [];
    while (at < source.length) {
      const [text, name, kind] = read(TOKEN);
      if (text === '}') break;
      if (kind === 'plural') parts.push([name, kind, readCases()]);
      else parts.push(kind ? [name, kind] : name ? [name] : text);
    }
    return parts;
  }

  return readText();
}
