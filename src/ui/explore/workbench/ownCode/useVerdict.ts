import { useEffect, useState } from 'react';
import { checkRecording } from '../../../../analysis/ownCode/checkRecording.ts';
import type { Verdict } from '../../../../analysis/ownCode/verdict.ts';
import { recordingIn } from '../../../../catalogue/recording/readRecording.ts';
import { asTask } from '../../../../core/task.ts';
import { runTask } from '../../../../experiments/task.ts';
import { landscapeFor } from '../../../../scene/parts.ts';
import type { Settings } from '../../../../scene/settings/all.ts';
import { sameValue } from '../../../../core/settings/declaration.ts';

/** The check of the recording in these settings. Null while it is being worked out, in slices. */
export function useVerdict(latest: Settings): Verdict | null {
  // A rewind makes equal settings anew, and must not start the check over.
  const [settings, setSettings] = useState(latest);
  if (settings !== latest && !sameValue(settings, latest)) setSettings(latest);
  const [known, setKnown] = useState<{ settings: Settings; verdict: Verdict } | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    const box = landscapeFor(settings);
    const given = { claim: settings, sign: box.sign, box };
    const check = checkRecording(recordingIn(settings), (x) => box.valueAt(x), given);
    void runTask(asTask(check, 0), stop.signal).then(
      (verdict) => verdict && setKnown({ settings, verdict }),
    );
    return () => stop.abort();
  }, [settings]);
  return known?.settings === settings ? known.verdict : null;
}
