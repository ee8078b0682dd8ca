import { useTranslate } from '../context.ts';
import { msg } from '../../locales/message.ts';
import type { ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { SHORTCUTS } from './shortcuts.ts';

const GESTURES = [
  [msg('Click a particle'), msg('Inspect its next move')],
  [msg('Drag a particle'), msg('Put it somewhere else')],
  [msg('Drag the true minimum'), msg('Shift the landscape (or Shift and drag anywhere)')],
  [msg('Wheel, pinch, drag'), msg('Zoom and pan')],
];

export default function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslate();
  return (
    <Dialog title={t('Keys and gestures')} onClose={onClose}>
      <dl className="shortcuts">
        {SHORTCUTS.map(({ shown, does }) => (
          <div key={does.id}>
            <dt>
              {shown.map((key, k) => (
                <kbd key={k}>{typeof key === 'string' ? key : t(key)}</kbd>
              ))}
            </dt>
            <dd>{t(does)}</dd>
          </div>
        ))}
        {GESTURES.map(([gesture, does]) => (
          <div key={gesture.id}>
            <dt>{t(gesture)}</dt>
            <dd>{t(does)}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
