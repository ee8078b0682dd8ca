import type { ReactNode } from 'react';
import { useShows } from '../../../context.ts';
import { ConstantSliders } from './ConstantSliders.tsx';
import { RuleText } from './RuleText.tsx';

/** What the plain sidebar shows of a typed rule. */
export default function RuleControls(): ReactNode {
  const shows = useShows();
  return (
    <>
      {shows('rule') && <RuleText />}
      {shows('rule', 'constants') && <ConstantSliders />}
    </>
  );
}
