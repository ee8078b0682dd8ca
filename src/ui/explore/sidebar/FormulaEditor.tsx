import { useEffect, useId, useState, type ReactNode } from 'react';
import { engineSettings } from '../../../scene/settings/all.ts';
import { edit } from '../../../lab/edits.ts';
import {
  formulaRefusal,
  formulaPatch,
  type FormulaRefusal,
  type FormulaKey,
} from '../../../lab/typedFormula.ts';
import { useLab, useLabState, useTranslate } from '../../context.ts';
import { Help } from '../../controls/Help.tsx';

const TYPING_PAUSE_MS = 350;
const CONTEXT_CHARACTERS = 14;

function ErrorPlace({
  text,
  place: [start, end],
}: {
  text: string;
  place: [number, number];
}): ReactNode {
  const from = Math.max(0, start - CONTEXT_CHARACTERS);
  const to = Math.min(end, start + 2 * CONTEXT_CHARACTERS);
  return (
    <code>
      {from > 0 && '…'}
      {text.slice(from, start)}
      <mark>{text.slice(start, to) || ' '}</mark>
      {text.slice(to, to + CONTEXT_CHARACTERS)}
      {to + CONTEXT_CHARACTERS < text.length && '…'}
    </code>
  );
}

/** Applies the formula at each pause in typing. Until it can be read, the last good plot stays. */
function FormulaField({ setting }: { setting: FormulaKey }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const formula = useLabState((state) => state.settings[setting]) ?? '';
  const { label } = engineSettings[setting];
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: string; error?: FormulaRefusal } | null>(
    null,
  );
  if (draft && draft.over !== formula) setDraft(null);
  const pending = draft && !draft.error ? draft.text : null;

  useEffect(() => {
    if (pending === null) return;
    const timer = setTimeout(() => {
      const error = formulaRefusal(lab, setting, pending);
      setDraft(error && { text: pending, over: formula, error });
      if (!error) edit(lab, formulaPatch(lab, setting, pending));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [lab, setting, pending, formula]);

  return (
    <div className="control">
      <label htmlFor={id}>{t(label)}</label>
      <Help id={`${id}-help`} about={t(label)}>
        {t(
          'Type it as on paper, or paste it from Python, MATLAB or LaTeX. Use x and y, or x1, x2, x3…, or sum(x_i^2) for any number of dimensions.',
        )}
      </Help>
      <textarea
        id={id}
        className="field formula"
        rows={2}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={draft?.error !== undefined}
        aria-describedby={draft?.error ? `${id}-error` : `${id}-help`}
        value={draft?.text ?? formula}
        onChange={(event) => setDraft({ text: event.target.value, over: formula })}
      />
      {draft?.error && (
        <p className="error" id={`${id}-error`} role="alert">
          {draft.error.place && <ErrorPlace text={draft.text} place={draft.error.place} />}
          {t(draft.error.message)}
        </p>
      )}
    </div>
  );
}

export function FormulaEditor(): ReactNode {
  const hasSecond = useLabState((state) => state.settings.formula2 !== null);
  return (
    <>
      <FormulaField setting="formula" />
      {hasSecond && <FormulaField setting="formula2" />}
    </>
  );
}
