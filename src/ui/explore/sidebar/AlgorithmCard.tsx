import type { ReactNode } from 'react';
import { cardOf } from '../../../catalogue/algorithms/cards.ts';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { formatCount } from '../../../render/format.ts';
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
        <Equation text={equation} />
        <p>
          <b>On the plot.</b> {t(drawn)}
        </p>
        <p>
          <b>How faithful?</b> {t(fidelity)}{' '}
          {maxParticles && `It takes up to ${formatCount(maxParticles)} particles.`}
        </p>
        <p>
          <b>See the point.</b> {t(watch)}
        </p>
        <Button appearance="primary" icon="play" label="Show this scene" onClick={showScene} />
      </div>
    </Dialog>
  );
}
