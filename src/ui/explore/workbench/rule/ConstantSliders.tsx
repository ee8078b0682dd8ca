import { useState, type ReactNode } from 'react';
import {
  describedRule,
  type DescribedRule,
} from '../../../../catalogue/algorithms/own/parts/describedRule.ts';
import type { Declaration } from '../../../../core/settings/declaration.ts';
import { real } from '../../../../core/settings/valueTypes.ts';
import { withConstant, type Constant } from '../../../../formula/rule/index.ts';
import { usedBy } from '../../../../formula/rule/summands.ts';
import { msg } from '../../../../locales/message.ts';
import { useLab, useLabState } from '../../../context.ts';
import { Control } from '../../../controls/Control.tsx';

type Range = NonNullable<Declaration['slider']>;

const ANY_NUMBER = real();

/** From 0 to a round number well beyond the value, or as far to both sides if that is not positive. */
export function rangeAround(value: number): Range {
  const size = Math.min(Math.max(Math.abs(value) || 0.5, 1e-300), 1e300);
  const exponent = Number(size.toExponential().split('e')[1]);
  const round = (digits: number, shift = 0): number => Number(`${digits}e${exponent + shift}`);
  const max = [2, 5, 10, 20].map((digits) => round(digits)).find((end) => end >= 2 * size)!;
  return { min: value > 0 ? 0 : -max, max, step: round(1, max > round(5) ? -1 : -2) };
}

function ConstantSlider({
  described,
  constant,
}: {
  described: DescribedRule;
  constant: Constant;
}): ReactNode {
  const lab = useLab();
  const { rule, terms } = described;
  const { symbol, value, variable, word } = constant;
  // The range holds still under the thumb, and follows only a number that is typed.
  const [slider, setSlider] = useState(() => rangeAround(value));
  const isOffScale = value !== 0 && Math.abs(value) < slider.step;
  if (value < slider.min || value > slider.max || isOffScale) {
    const range = rangeAround(value);
    if (range.min !== slider.min || range.max !== slider.max) setSlider(range);
  }
  const users = terms.filter((_, k) => usedBy(rule.summands[k].value).has(variable));
  const declared = {
    label: msg('Constant {name}', { name: word }),
    help: msg('A number that the rule names. The slider rewrites it in the text.'),
    symbol,
    role: users.length === 1 ? users[0].role : undefined,
    type: ANY_NUMBER,
    live: true,
    slider,
  };
  return (
    <Control
      declared={declared}
      value={value}
      onChange={(next) => void lab.set({ rule: withConstant(rule, constant, next as number) })}
    />
  );
}

/** A slider for each name that the rule sets to a plain number. */
export function ConstantSliders(): ReactNode {
  const described = describedRule(useLabState((state) => state.settings.rule));
  return described.rule.constants.map((constant, k) => (
    <ConstantSlider key={`${k} ${constant.symbol}`} described={described} constant={constant} />
  ));
}
