import { Fragment, type ReactNode } from 'react';
import type { Message } from '../locales/message.ts';
import { useTranslate } from './context.ts';

/** A non-character, which marks where a part goes until the sentence has been translated. */
const SLOT = '\uFFFE';

interface Props {
  message: Message;
  /** What takes the place of each placeholder that is more than text. */
  parts: Readonly<Record<string, ReactNode>>;
  /** Puts each stretch of words in a span of this class. */
  wordsClassName?: string;
}

/** A sentence with bold type, links, controls or mathematics in it. A translator gets it whole. */
export function Sentence({ message, parts, wordsClassName }: Props): ReactNode {
  const t = useTranslate();
  const slots = Object.fromEntries(Object.keys(parts).map((name) => [name, SLOT + name + SLOT]));
  const pieces = t({ ...message, values: { ...message.values, ...slots } }).split(SLOT);
  return pieces.map((piece, k) => {
    if (k % 2 === 1) return <Fragment key={k}>{parts[piece]}</Fragment>;
    return wordsClassName && piece ? (
      <span key={k} className={wordsClassName}>
        {piece}
      </span>
    ) : (
      piece
    );
  });
}
