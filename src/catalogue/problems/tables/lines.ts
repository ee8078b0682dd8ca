const [LINE_FEED, RETURN] = [0x0a, 0x0d];
/** A comment, or one of Markdown's fences and rules. */
const COMMENT = / *(?:# |```|\|[ :]*---)[^\r\n]*/y;

export const isLineEnd = (code: number): boolean => code === LINE_FEED || code === RETURN;

/** Whether the character at this place is the first of the two that end a line on Windows. */
export const isHalfLineEnd = (text: string, at: number): boolean =>
  text.charCodeAt(at) === RETURN && text.charCodeAt(at + 1) === LINE_FEED;

export function countLineEnds(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = from; at < to; at++)
    if (isLineEnd(text.charCodeAt(at)) && !isHalfLineEnd(text, at)) count++;
  return count;
}

/** The end of the line that starts at `start` if it is a comment, and otherwise `start`. */
export function afterComment(text: string, start: number): number {
  if (!' #`|'.includes(text[start])) return start;
  COMMENT.lastIndex = start;
  return COMMENT.test(text) ? COMMENT.lastIndex : start;
}

/** The first `length` characters of the lines that are neither empty nor comments. */
export function sampleOf(text: string, length: number): string {
  let sample = '';
  for (
    let place = Math.max(0, text.search(/\S/));
    place < text.length && sample.length < length;
    place++
  ) {
    const start = (place = afterComment(text, place));
    while (place < text.length && place - start < length && !isLineEnd(text.charCodeAt(place)))
      place++;
    if (place > start) sample += `${text.slice(start, place)}\n`;
  }
  return sample.slice(0, length);
}
