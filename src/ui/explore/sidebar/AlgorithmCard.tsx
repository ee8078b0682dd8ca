import type { ReactNode } from 'react';
import { cardOf } from '../../../catalogue/algorithms/cards.ts';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { checkScene } from '../../../scene/checkScene.ts';
import { useLab, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Equation } from '../Equation.tsx';

export default function AlgorithmCard({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { name, equation, maxParticles } = algorithmById(id);
  const { idea, source, fidelity, drawn, scene, watch } = cardOf(id);

  function showScene(): void {
    const { theme, embed, present, controls } = lab.store.getState().page;
    lab.open(
      checkScene({ theme, embed, present, controls, autoplay: true, algorithm: id, ...scene }, []),
    );
    onClose();
  }

  return (
    <Dialog title={t(name)} onClose={onClose}>
      <div className="card">
        <p className="note">{t(source)}</p>
        <p>{t(idea)}</p>
        <Equation equation={equation} />
        <p>
          <b>{t('On the plot.')}</b> {t(drawn)}
        </p>
        <p>
          <b>{t('How faithful?')}</b> {t(fidelity)}{' '}
          {maxParticles && t('It takes up to {count, number} particles.', { count: maxParticles })}
        </p>
        <p>
          <b>{t('See the point.')}</b> {t(watch)}
        </p>
        <Button appearance="primary" icon="play" label={t('Show this scene')} onClick={showScene} />
      </div>
    </Dialog>
  );
}
