// The entry of pso-lab/react.

import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import type { Change } from '../scene/timeline/record.ts';
import { Lessons } from '../lessons/Lessons.ts';
import { checkScene } from '../scene/checkScene.ts';
import { sameValue } from '../core/settings/declaration.ts';
import { handleOf } from './handle.ts';
import { watchEvents } from './events.ts';
import { EmbeddedLab } from '../lab/EmbeddedLab.ts';
import type { LabHandle, LabReport } from './hostTypes.ts';
import { SETTING_NAMES } from '../scene/allSettings.ts';
import type { LabSettings, ParsedScene } from '../scene/scene.ts';
import { ShadowLab } from '../ui/ShadowLab.tsx';
import { safeAddress } from './labAddress.ts';

export type {
  Change,
  LabHandle as PsoLabHandle,
  LabReport as PsoLabReport,
  LabSettings as PsoLabSettings,
};

type Listener = (report: LabReport) => void;

export interface PsoLabProps extends LabSettings {
  /** Live changes to replay, as in a saved run. */
  changes?: readonly Change[];
  /** Where the full lab is hosted. Without it there is no link to it. */
  labUrl?: string;
  className?: string;
  style?: CSSProperties;
  onChange?: Listener;
  onIteration?: Listener;
  onPlay?: Listener;
  onPause?: Listener;
  onFinish?: Listener;
}

/** A host may render often, and with equal props that are new objects each time. */
function useCheckedScene(given: Record<string, unknown>, changes: readonly Change[]): ParsedScene {
  const check = () => ({ given, changes, parsed: checkScene(given, changes) });
  const [known, setKnown] = useState(check);
  if (sameValue([known.given, known.changes], [given, changes])) return known.parsed;
  const next = check();
  setKnown(next);
  return next.parsed;
}

/** A lab in a React page. On a server it renders an empty box. */
export const PsoLab = forwardRef<LabHandle, PsoLabProps>(function PsoLab(props, ref): ReactNode {
  const {
    changes = [],
    labUrl,
    className,
    style,
    onChange,
    onIteration,
    onPlay,
    onPause,
    onFinish,
  } = props;
  const given = Object.entries(props).filter(
    ([key, value]) => SETTING_NAMES.includes(key) && value !== undefined,
  );
  const parsed = useCheckedScene(Object.fromEntries(given), changes);
  const [embedded] = useState(() =>
    typeof document === 'undefined' ? null : new EmbeddedLab(parsed),
  );
  const listeners = useRef<Record<string, Listener | undefined>>({});

  useImperativeHandle(ref, () => handleOf(embedded!.lab), [embedded]);
  useEffect(() => {
    listeners.current = {
      change: onChange,
      iteration: onIteration,
      play: onPlay,
      pause: onPause,
      finish: onFinish,
    };
    embedded!.update(parsed);
  });
  useEffect(
    () => watchEvents(embedded!.lab, (name, report) => listeners.current[name]?.(report)),
    [embedded],
  );

  const hostContext = useMemo(
    () => ({ ownsPage: false, Lessons, labAddress: safeAddress(labUrl) }),
    [labUrl],
  );
  return <ShadowLab {...{ embedded, hostContext, className, style }} />;
});
