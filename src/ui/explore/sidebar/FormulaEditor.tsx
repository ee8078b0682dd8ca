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
import { LabControl } from '../../controls/LabControl.tsx';
import { BOX_KEYS } from './folds.ts';
import { TypesetProblem } from './TypesetProblem.tsx';

const TYPING_PAUSE_MS = 350;
const CONTEXT_CHARACTERS = 14;

function FaultyPlace({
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
  const [draft, setDraft] = useState<{ text: string; over: string; fault?: FormulaRefusal } | null>(
    null,
  );
  if (draft && draft.over !== formula) setDraft(null);
  const pending = draft && !draft.fault ? draft.text : null;

  useEffect(() => {
    if (pending === null) return;
    const timer = setTimeout(() => {
      const fault = formulaRefusal(lab, setting, pending);
      setDraft(fault && { text: pending, over: formula, fault });
      if (!fault) edit(lab, formulaPatch(lab, setting, pending));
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
        aria-invalid={draft?.fault !== undefined}
        aria-describedby={draft?.fault ? `${id}-fault` : `${id}-help`}
        value={draft?.text ?? formula}
        onChange={(event) => setDraft({ text: event.target.value, over: formula })}
      />
      {draft?.fault && (
        <p className="fault" id={`${id}-fault`} role="alert">
          {draft.fault.place && <FaultyPlace text={draft.text} place={draft.fault.place} />}
          {t(draft.fault.message)}
        </p>
      )}
    </div>
  );
}

export default function FormulaEditor(): ReactNode {
  const hasSecond = useLabState((state) => state.settings.formula2 !== null);
  return (
    <>
      <FormulaField setting="formula" />
      {hasSecond && <FormulaField setting="formula2" />}
      <TypesetProblem />
      {BOX_KEYS.map((key) => (
        <LabControl key={key} id={key} />
      ))}
    </>
  );
}
