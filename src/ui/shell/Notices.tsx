import type { ReactNode } from 'react';
import { useLab, useLabState, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';

const MAX_LISTED = 4;

export function Notices(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const notices = useLabState((state) => state.notices);
  if (notices.length === 0) return null;
  return (
    <div className="notices" role="alert">
      <ul>
        {notices.slice(0, MAX_LISTED).map((notice, k) => (
          <li key={k}>{t(notice)}</li>
        ))}
        {notices.length > MAX_LISTED && (
          <li>{t('And {count} more.', { count: notices.length - MAX_LISTED })}</li>
        )}
      </ul>
      <Button
        label={t('Dismiss')}
        icon="close"
        text="never"
        appearance="quiet"
        onClick={() => lab.showNotices([])}
      />
    </div>
  );
}
