import { Fragment, type ReactNode } from 'react';
import type { Message } from '../locales/message.ts';
import { symbols } from '../locales/notation.ts';
import { useTranslate } from './context.ts';

const SCRIPT = /(_\{[^}]*\}|_.|\^\{(?:[^{}]|\{[^}]*\})*\})/;

const withScripts = (text: string): ReactNode =>
  text.split(SCRIPT).map((part, k) => {
    const Tag = k % 2 === 0 ? Fragment : part[0] === '_' ? 'sub' : 'sup';
    return <Tag key={k}>{k % 2 ? withScripts(part.replace(/^.\{|\}$|^_/g, '')) : part}</Tag>;
  });

/** Short mathematics, with subscripts and powers: `φ_p r_p`, `w_{max}^{2}`. */
export function Notation({ text }: { text: string | Message }): ReactNode {
  const t = useTranslate();
  const words = t(typeof text === 'string' ? symbols(text) : text);
  return <span className="math">{withScripts(words)}</span>;
}
