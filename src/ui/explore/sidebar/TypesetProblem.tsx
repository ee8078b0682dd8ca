import type { ReactNode } from 'react';
import { useProblem, useTranslate } from '../../context.ts';
import { Tex } from '../../Tex.tsx';

export function TypesetProblem(): ReactNode {
  const t = useTranslate();
  const { tex } = useProblem();
  return <Tex tex={`f = ${tex}`} label={t('The function, typeset')} />;
}
