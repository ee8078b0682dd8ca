import { useState, type ReactNode } from 'react';
import type { Verdict } from '../../../../lab/byHand/checkAnswer.ts';

interface Props {
  label: string;
  text: string;
  verdict: Verdict | undefined;
  describedBy: string;
  onAnswer(text: string): void;
}

/** It is checked on Enter or on leaving, so that half a number is never called wrong. */
export function AnswerField({ label, text, verdict, describedBy, onAnswer }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  function commit(): void {
    if (draft !== null) onAnswer(draft);
    setDraft(null);
  }
  const isWrong = draft === null && verdict !== undefined && verdict !== 'right';
  return (
    <input
      className="field"
      type="text"
      autoComplete="off"
      aria-label={label}
      aria-invalid={isWrong}
      aria-describedby={verdict && describedBy}
      data-right={draft === null && verdict === 'right'}
      value={draft ?? text}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && commit()}
    />
  );
}
