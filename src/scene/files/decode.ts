import { coded } from '../../locales/message.ts';
import { FileError } from './FileError.ts';

export const MAX_FILE_BYTES = 5 * 1024 * 1024;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero byte of each plain letter.
  if (first !== 0 && second === 0) return 'utf-16le';
  return first === 0 && second !== 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file as Windows, spreadsheets and editors save it. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder().decode(bytes);
    if (isMostlyRead(text)) return checkedText(text);
    text = new TextDecoder('windows-1252').decode(bytes);
    // Whole words of bytes above 127 mean some other code page. A table is still read, since only
    // its names are garbled, but a lesson would be unreadable.
    if (/^\s*\{/.test(text) && /\P{ASCII}{3}/u.test(text))
      throw new FileError(
        coded('unknown-encoding', 'Its letters are in an unknown encoding. Save it as UTF-8.'),
      );
  }
  return checkedText(text);
}

/** Whether the letters beyond ASCII far outnumber the marks of bad bytes, as in UTF-8 with a stray byte. */
function isMostlyRead(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) > 127) balance += text[at] === '\uFFFD' ? -2 : 1;
  return balance > 0;
}

function checkedText(text: string): string {
  if (text.startsWith('PK\x03\x04')) {
    throw new FileError(
      coded('archive-file', 'It is a workbook or an archive. Save it as CSV first.'),
    );
  }
  if (text.includes('\0')) throw new FileError(coded('binary-file', 'It is not a text file.'));
  return text;
}

/** JSON escapes tabs and line ends, so a saved run can be larger than the table that it holds. */
async function isSavedRun(file: Blob): Promise<boolean> {
  const start = new TextDecoder().decode(await file.slice(0, 50).arrayBuffer());
  return file.size <= 3 * MAX_FILE_BYTES && /^\{\s*"format": "pso-lab-run"/.test(start);
}

export async function readText(file: Blob): Promise<string> {
  if (file.size > MAX_FILE_BYTES && !(await isSavedRun(file))) {
    throw new FileError(
      coded('file-too-large', 'It has {megabytes} MB, and the limit is 5 MB.', {
        megabytes: (file.size / 1024 / 1024).toFixed(1),
      }),
    );
  }
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}
