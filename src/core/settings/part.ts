import type { Message } from '../../locales/message.ts';
import type { Declarations } from './declaration.ts';

/** What a problem, an algorithm and a topology each say about the settings. */
export interface Part<Own extends Declarations = Declarations> {
  readonly name: Message;
  /** Its own settings, which apply only while it is chosen. */
  readonly settings?: Own;
  /** The shared settings that it has no use for, each with a sentence that says why. Its name is `{part}`. */
  readonly without?: Readonly<Record<string, Message>>;
  /** Set where it needs to know how far the run has got. It is then given a default budget. */
  readonly needsBudget?: boolean;
  /** For work that grows faster than the swarm. */
  readonly maxParticles?: number;
  readonly minParticles?: number;
}

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type OwnSettings<One> =
  One extends Part<infer Own> ? (string extends keyof Own ? object : Own) : never;

/** The settings that these parts declare, together. Parts that share a key share its declaration. */
export const settingsOfParts = <Parts extends readonly Part[]>(
  parts: Parts,
): Intersection<OwnSettings<Parts[number]>> =>
  Object.assign({}, ...parts.map(({ settings }) => settings));

/** Gives several settings the same reason, for `without`. */
export const because = (reason: Message, ...keys: string[]): Record<string, Message> =>
  Object.fromEntries(keys.map((key) => [key, reason]));
