export const MAX_FILE_BYTES = 5 * 1024 * 1024;

/** A file that cannot be used. The message names the cause. */
export class FileError extends Error {}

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
    text = new TextDecoder('windows-1252').decode(bytes);
    // Whole words of high bytes are some other code page. Tables lose only names by that; lessons do not.
    if (/^\s*\{/.test(text) && /\P{ASCII}{3}/u.test(text))
      throw new FileError('Its letters are in an unknown encoding. Save it as UTF-8.');
  }
  if (text.startsWith('PK\x03\x04')) {
    throw new FileError('It is a workbook or an archive. Save it as CSV first.');
  }
  if (text.includes('\0')) throw new FileError('It is not a text file.');
  return text;
}

export async function readText(file: Blob): Promise<string> {
  if (file.size > MAX_FILE_BYTES) {
    throw new FileError(
      `It has ${(file.size / 1024 / 1024).toFixed(1)} MB, and the limit is 5 MB.`,
    );
  }
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}
