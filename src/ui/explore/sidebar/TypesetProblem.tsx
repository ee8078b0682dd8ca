import type { ReactNode } from 'react';
import { parseFormula } from '../../../formula/index.ts';
import { toTex } from '../../../formula/tex.ts';
import { useProblem, useTranslate } from '../../context.ts';
import { Tex } from '../../Tex.tsx';

export function TypesetProblem(): ReactNode {
  const t = useTranslate();
  const problem = useProblem();
  const [first, second] = problem.formulas?.map((text) => toTex(parseFormula(text).tree)) ?? [
    problem.tex,
  ];
  const tex = second ? String.raw`\Big( ${first},\ ${second} \Big)` : first;
  return <Tex tex={`f = ${tex}`} label={t('The function, typeset')} />;
}
