import { useId, type ReactNode } from 'react';
import { benchmarksIn } from '../../../../catalogue/recording/values.ts';
import type { Declaration } from '../../../../core/settings/declaration.ts';
import { edit, editOrNotify } from '../../../../lab/edits.ts';
import { msg, verbatim, type Message } from '../../../../locales/message.ts';
import { engineSettings, type Settings } from '../../../../scene/settings/all.ts';
import { useLab, useLabState, useRole, useTranslate } from '../../../context.ts';
import { Select } from '../../../controls/Select.tsx';
import { ValueField } from '../../../controls/ValueField.tsx';

const TYPED = { id: 'formula', name: msg('Your own formula…') };

/** By the names that they have in nearly every student's code. */
const COEFFICIENTS = {
  omega: verbatim('w'),
  phiP: verbatim('c1'),
  phiG: verbatim('c2'),
  omegaEnd: msg('Last w'),
};

function Coefficient({
  name,
  label,
}: {
  name: keyof typeof COEFFICIENTS;
  label: Message;
}): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const value = useLabState((state) => state.settings[name]);
  const { type, role = 'inertia', help }: Declaration = engineSettings[name];
  return (
    <div className="coefficient" title={t(help)} {...useRole(role)}>
      <label htmlFor={id}>{t(label)}</label>
      <ValueField
        id={id}
        type={type}
        value={value}
        onChange={(next) => edit(lab, { [name]: next })}
      />
    </div>
  );
}

/** What the lab must be told of a program in order to check it. */
export function ProgramFields(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { problem, formula, goal, dimensions, lower, upper } = useLabState(
    (state) => state.settings,
  );
  function choose(id: string): void {
    // The goal is the program's, and a formula has no box of its own, so those stay.
    if (id !== TYPED.id) editOrNotify(lab, { problem: id as Settings['problem'], goal });
    else
      editOrNotify(lab, { formula: dimensions === 2 ? 'x^2 + y^2' : 'sum(x_i^2)', lower, upper });
  }
  return (
    <fieldset className="program-fields">
      <legend>{t('What your program uses')}</legend>
      <Select
        aria-label={t('Goal')}
        options={engineSettings.goal.type.options!}
        value={goal}
        onChange={(id) => editOrNotify(lab, { goal: id as typeof goal })}
      />
      <Select
        aria-label={t('Problem')}
        options={[...benchmarksIn(dimensions).map(({ id, name }) => ({ id, name })), TYPED]}
        value={formula === null ? problem : TYPED.id}
        onChange={choose}
      />
      {Object.entries(COEFFICIENTS).map(([name, label]) => (
        <Coefficient key={name} name={name as keyof typeof COEFFICIENTS} label={label} />
      ))}
    </fieldset>
  );
}
