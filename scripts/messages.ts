// Extracts the messages of the source as a gettext template. test/docs.test.ts keeps it current.

import { readdirSync, readFileSync } from 'node:fs';
import { formatter } from '@lingui/format-po';
import { parseAst } from 'vite';

/** The functions that take English, and which of their arguments it is. */
type Markers = ReadonlyMap<string, number>;

const MARKERS: Markers = new Map([
  ['msg', 0],
  ['t', 0],
  ['coded', 1],
]);

interface Node {
  readonly type?: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly callee?: Node;
  readonly property?: Node;
  readonly arguments?: readonly Node[];
  readonly consequent?: Node;
  readonly alternate?: Node;
}

function literalsIn(node: Node | undefined): string[] {
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(literalsIn);
  return typeof node?.value === 'string' ? [node.value] : [];
}

function messagesUnder(node: Node | null, markers: Markers): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const place = markers.get((node.callee?.property ?? node.callee)?.name ?? '');
  const own = place === undefined ? [] : literalsIn(node.arguments?.[place]);
  return [...own, ...Object.values(node).flatMap((child) => messagesUnder(child, markers))];
}

export const messagesIn = (code: string, path: string, markers = MARKERS): string[] =>
  messagesUnder(parseAst(code, { lang: path.endsWith('x') ? 'tsx' : 'ts' }), markers);

/** Each message of the source, with the files that hold it. */
export function allMessages(markers = MARKERS): Map<string, Set<string>> {
  const paths = readdirSync('src', { recursive: true })
    .map((path) => `src/${String(path).replaceAll('\\', '/')}`)
    .filter((path) => /(?<!\.d)\.tsx?$/.test(path));
  const found = new Map<string, Set<string>>();
  for (const path of paths.toSorted()) {
    for (const id of messagesIn(readFileSync(path, 'utf8'), path, markers))
      found.set(id, (found.get(id) ?? new Set()).add(path));
  }
  return found;
}

export async function messageTemplate(): Promise<string> {
  const entries = [...allMessages()].map(([id, paths]) => [
    id,
    { translation: '', origin: [...paths].map((path) => [path]) },
  ]);
  const text = await formatter({ explicitIdAsDefault: true, lineNumbers: false }).serialize(
    Object.fromEntries(entries),
    { locale: null, sourceLocale: 'en', filename: 'messages.pot', existing: null },
  );
  // Without its date, the file changes only when a message does.
  return text.replace(/^"POT-Creation-Date:.*\n/m, '');
}
