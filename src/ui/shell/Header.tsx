import { PRODUCT_NAME } from '../productName.ts';
import { useState, type ReactNode } from 'react';
import { DARK } from '../../render/palette.ts';
import { pageSettings, type PageSettings } from '../../scene/pageSettings.ts';
import { useLab, useLabState, useTheme, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Boundary } from './Boundary.tsx';
import { onDemand } from './onDemand.tsx';
import { startPresenting } from './usePresenting.ts';

const ShareDialog = onDemand(() => import('../share/ShareDialog.tsx'));
const ShortcutsDialog = onDemand(() => import('./ShortcutsDialog.tsx'));

const SMALL = { text: 'never', appearance: 'quiet' } as const;

function ViewLinks(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const view = useLabState((state) => state.page.view);
  return (
    <nav className="tabs" aria-label={t('Views')}>
      {pageSettings.view.type.options!.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          aria-current={id === view ? 'page' : undefined}
          onClick={() => lab.visit(id as PageSettings['view'])}
        >
          {t(name)}
        </button>
      ))}
    </nav>
  );
}

export function Header(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const isDark = useTheme().palette === DARK;
  const present = useLabState((state) => state.page.present);
  const isCutDown = useLabState(
    ({ page }) => typeof page.controls === 'object' && page.view !== 'lessons',
  );
  const [dialog, setDialog] = useState<'keys' | 'share' | null>(null);
  const close = (): void => setDialog(null);
  if (present) {
    return (
      <header className="leave-present">
        <h1 className="unseen">{PRODUCT_NAME}</h1>
        <Button
          appearance="quiet"
          label={t('Stop presenting')}
          icon="close"
          onClick={() => void lab.set({ present: false })}
        />
      </header>
    );
  }
  return (
    <header className="header">
      <h1>{PRODUCT_NAME}</h1>
      <ViewLinks />
      <span className="spacer" />
      {isCutDown && (
        <Button
          appearance="quiet"
          label={t('All controls')}
          onClick={() => void lab.set({ controls: 'auto' })}
        />
      )}
      <Button
        {...SMALL}
        label={t('Keys and gestures')}
        icon="keyboard"
        data-needs="keyboard"
        onClick={() => setDialog('keys')}
      />
      <Button
        {...SMALL}
        label={t('Dark theme')}
        icon="moon"
        aria-pressed={isDark}
        onClick={() => void lab.set({ theme: isDark ? 'light' : 'dark' })}
      />
      <Button
        label={t('Present')}
        title={t('Full screen, with large marks and few controls')}
        onClick={(event) => startPresenting(lab, event.currentTarget)}
      />
      <Button
        label={t('Share')}
        title={t('Link, embed, export, save and open')}
        aria-haspopup="dialog"
        onClick={() => setDialog('share')}
      />
      <Boundary key={dialog} failureText={t('The dialog could not be shown.')}>
        {dialog === 'keys' && <ShortcutsDialog onClose={close} />}
        {dialog === 'share' && <ShareDialog onClose={close} />}
      </Boundary>
    </header>
  );
}
