import { type Message, msg } from '../../locales/message.ts';
import { useState, type ReactNode } from 'react';
import { MAX_SWARMS, type Variant } from '../../scene/variantsType.ts';
import { useLab, useLabState, useProblem, useShows, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Fold } from '../controls/Fold.tsx';
import { LabControl } from '../controls/LabControl.tsx';
import { PageControl } from '../controls/PageControl.tsx';
import { ProblemPicker } from '../explore/sidebar/ProblemPicker.tsx';
import { Swatch } from './Lanes.tsx';
import { SwarmDialog } from './SwarmDialog.tsx';

interface Props {
  variants: readonly Variant[];
  titles: readonly Message[];
}

function SwarmList({ variants, titles }: Props): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const [editing, setEditing] = useState<number | null>(null);
  const setSwarms = (swarms: readonly Variant[]): void => void lab.set({ swarms });
  return (
    <div className="swarm-list">
      <h2>{t('Swarms')}</h2>
      {variants.map((_, index) => {
        const title = t(titles[index] ?? msg('Swarm {number}', { number: index + 1 }));
        return (
          <div className="row" key={index}>
            <Swatch index={index} />
            <span className="spacer one-line" title={title}>
              {title}
            </span>
            <Button
              appearance="quiet"
              label={t('Change')}
              aria-label={t('Change {swarm}', { swarm: title })}
              aria-haspopup="dialog"
              onClick={() => setEditing(index)}
            />
            <Button
              appearance="quiet"
              text="never"
              icon="close"
              label={t('Remove {swarm}', { swarm: title })}
              unavailable={variants.length <= 2}
              onClick={() => setSwarms(variants.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <Button
        label={t('Add a swarm')}
        icon="plus"
        unavailable={variants.length >= MAX_SWARMS}
        onClick={() => setEditing(variants.length)}
      />
      {editing !== null && (
        <SwarmDialog
          variant={variants[editing] ?? {}}
          onChange={(variant) =>
            setSwarms(variants.toSpliced(editing, 1, variant).slice(0, MAX_SWARMS))
          }
          onClose={() => setEditing(null)}
        />
      )}
    </div>
  );
}

/** The problem and its size, as Compare and Tune both begin. */
export function SharedProblem(): ReactNode {
  const hasOwnSize = useProblem().settings !== undefined;
  const isTyped = useLabState((state) => state.settings.formula !== null);
  return (
    <>
      <ProblemPicker />
      {!hasOwnSize && !isTyped && <LabControl id="dimensions" />}
    </>
  );
}

export function CompareSidebar(props: Props): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  return (
    <section className="sidebar" aria-label={t('Settings')}>
      <SharedProblem />
      {shows('swarms') && <SwarmList {...props} />}
      {shows('experiment') && (
        <>
          <h2>{t('Experiment')}</h2>
          <PageControl id="runs" />
          <PageControl id="budget" />
          <PageControl id="tolerance" />
          <Fold title={t('Shift, rotate, seed')}>
            {(['shift', 'rotation', 'noise', 'seed'] as const).map((key) => (
              <LabControl key={key} id={key} />
            ))}
          </Fold>
        </>
      )}
    </section>
  );
}
