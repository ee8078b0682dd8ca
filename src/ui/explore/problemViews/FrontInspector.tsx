import { MoveDetails } from '../panels/MoveDetails.tsx';
import { InspectorFrame } from '../panels/InspectorFrame.tsx';
import type { ReactNode } from 'react';

export default function FrontInspector(): ReactNode {
  return <InspectorFrame>{(move) => <MoveDetails move={move} />}</InspectorFrame>;
}
