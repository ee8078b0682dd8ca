import { checkChangesInSlices } from '../checkChanges.ts';
import { type Pausable, finish } from '../../core/task.ts';
import { coded } from '../../locales/message.ts';
import { resultOf } from '../../core/settings/result.ts';
import { ErrorList } from '../errorPolicy.ts';
import { sameValue } from '../../core/settings/declaration.ts';
import { DEFAULT_PAGE } from '../pageSettings.ts';
import {
  allSettings,
  type LabSettings,
  type ParsedScene,
  type Scene,
  buildScene,
} from '../scene.ts';
import type { GivenSettings } from '../settings/all.ts';
import { playbackOf } from '../settings/resolve.ts';
import { formatChanges, parseChanges } from './changesText.ts';
import { formatSetting, keyNamed, parseSetting } from './settingText.ts';

const LINK_VERSION = 1;
export const MAX_LINK_LENGTH = 1_000_000;

/** Even with each character escaped, a recording of this length is within that limit. */
const MAX_LINKED_RECORDING = 300_000;

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

export type Pair = readonly [name: string, text: string];

/** A scene's settings in their declared order. Page settings at their defaults are left out. */
export function settingsOf({ run, page }: Scene): LabSettings {
  const values: Record<string, unknown> = { ...run.settings, ...page };
  const defaults: Record<string, unknown> = DEFAULT_PAGE;
  const keys = Object.keys(allSettings).filter(
    (key) => values[key] !== undefined && !sameValue(values[key], defaults[key]),
  );
  return Object.fromEntries(keys.map((key) => [key, values[key]]));
}

/** A scene as names and texts, the form that links and attributes share. */
export function scenePairs(scene: Scene): Pair[] {
  const { changes } = scene.run;
  const pairs = Object.entries(settingsOf(scene)).map(([key, value]): Pair => [
    key,
    formatSetting(key, value),
  ]);
  return changes.length > 0 ? [...pairs, ['changes', formatChanges(changes)]] : pairs;
}

function* readPairsInSlices(pairs: Iterable<Pair>): Pausable<ParsedScene> {
  const errors = new ErrorList();
  const settings: Record<string, unknown> = {};
  let changes: unknown[] = [];
  for (const [name, text] of pairs) {
    if (errors.hasGivenUp) break;
    yield;
    if (name.toLowerCase() === 'changes') changes = yield* parseChanges(text, errors);
    else if (name.toLowerCase() !== 'v') {
      const { value: parsed, error } = resultOf(() => parseSetting(name, text));
      if (error) errors.report(error);
      else settings[parsed[0]] = parsed[1];
    } else if (text !== String(LINK_VERSION)) {
      errors.report({
        description: coded(
          'unknown-version',
          'v is "{found}", but this PSO Lab reads links of version {version}: the run may differ.',
          { found: text.slice(0, 20), version: LINK_VERSION },
        ),
      });
    }
  }
  yield;
  const { run, page } = buildScene(settings, [], errors);
  const checked = yield* checkChangesInSlices(changes, errors, run.settings);
  return { scene: { run: { ...run, changes: checked }, page }, errors: errors.messages };
}

export const readPairs = (pairs: Iterable<Pair>): ParsedScene => finish(readPairsInSlices(pairs));

/** Escapes what must be escaped, and leaves the separators readable. */
function escape(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\uFFFD');
  return wellFormed.replace(/[^\w.,:;/-]+/g, encodeURIComponent).replaceAll("'", '%27');
}

/** Bytes that are not UTF-8 become U+FFFD, where `decodeURIComponent` would throw. */
function decodeBytes(escapes: string): string {
  const bytes = new Uint8Array(escapes.length / 3);
  for (let k = 0; k < bytes.length; k++)
    bytes[k] = parseInt(escapes.slice(3 * k + 1, 3 * k + 3), 16);
  return UTF8.decode(bytes);
}

function unescape(name: string, text: string): string {
  if (!/[%+]/.test(text)) return text;
  // Form encoding writes a space as +. In a formula or a rule typed by hand, + is a plus.
  const isFormEncoded = /%2B|\+(\*|%2F|%5E|%3D|%29)|(\*|%2F|%5E|%3D|%2C|%28)\+/i.test(text);
  const isMaths =
    /^(formula|rule$)/.test(name) ||
    (/^(swarms|changes)$/.test(name) && /(^|[:;])rule:/i.test(text));
  const isProse = isMaths ? isFormEncoded : !/\de\+\d/i.test(text);
  const spaced = isProse ? text.replaceAll('+', ' ') : text;
  return spaced.replace(/(?:%[\da-f]{2})+/gi, decodeBytes);
}

/** The pairs come one by one, since reading may give up long before the last. */
function* splitPairs(text: string): Generator<Pair> {
  // A link that has been through HTML escaping, perhaps twice, has &amp; for &.
  const items = text
    .replace(/^[#?/]+/, '')
    .matchAll(/([^&]*)(?:&(?:amp;|amp%3B|#0*38;|#x0*26;)*)?/gi);
  for (const [, item] of items) {
    if (item === '') continue;
    const end = item.includes('=') ? item.indexOf('=') : item.length;
    const name = item.slice(0, end);
    yield [unescape('', name), unescape(name.toLowerCase(), item.slice(end + 1))];
  }
}

export const isLabParameter = (name: string): boolean =>
  keyNamed(name) !== undefined || ['v', 'changes'].includes(name.toLowerCase());

export const fitsInLink = (settings: GivenSettings): boolean =>
  !playbackOf(settings) || (settings.data?.length ?? 0) <= MAX_LINKED_RECORDING;

/** The part of a link after the #. A recording that does not fit is left out, and the link says so when opened. */
export const writeLink = (scene: Scene): string =>
  [['v', String(LINK_VERSION)], ...scenePairs(scene)]
    .filter(([name]) => name !== 'data' || fitsInLink(scene.run.settings))
    .map(([name, text]) => `${name}=${escape(text)}`)
    .join('&');

interface Address {
  readonly search?: string;
  readonly hash: string;
}

/** In the query, other sites' parameters are passed over. */
function* pairsIn({ search = '', hash }: Address): Generator<Pair> {
  const query = [...splitPairs(search)].filter(([name]) => isLabParameter(name));
  // A v by itself is not ours: pages add one to get past a cache.
  if (query.some(([name]) => name !== 'v')) yield* query;
  yield* splitPairs(hash);
}

export const hasSettings = (address: Address): boolean => !pairsIn(address).next().done;

/** Null for an address with no settings. */
export function* readLinkInSlices({ search = '', hash }: Address): Pausable<ParsedScene | null> {
  if (search.length + hash.length > MAX_LINK_LENGTH) {
    return {
      ...readPairs([]),
      errors: [
        coded('link-too-long', 'This link is longer than the limit of {max, number} characters.', {
          max: MAX_LINK_LENGTH,
        }),
      ],
    };
  }
  return hasSettings({ search, hash }) ? yield* readPairsInSlices(pairsIn({ search, hash })) : null;
}

export const readLink = (address: Address): ParsedScene | null => finish(readLinkInSlices(address));
