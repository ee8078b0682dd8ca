import { msg } from '../../locales/message.ts';
import type { ReactNode } from 'react';
import { formatCount } from '../../render/format.ts';
import { pageSettings, SPEEDS } from '../../scene/pageSettings.ts';
import { useLab, useLabState, useShows, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/Select.tsx';
import { SeekProgress, Timeline } from './Timeline.tsx';

function SpeedPicker(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const speed = useLabState((state) => state.page.speed);
  const options = (SPEEDS.includes(speed) ? SPEEDS : [speed, ...SPEEDS]).map((one) => ({
    id: String(one),
    name:
      one === 'max' ? msg('Fastest') : msg('{iterations} / s', { iterations: formatCount(one) }),
  }));
  return (
    <Select
      aria-label={t('Speed')}
      title={t(pageSettings.speed.help)}
      options={options}
      value={String(speed)}
      onChange={(id) => void lab.set({ speed: pageSettings.speed.type.parse(id) })}
    />
  );
}

export function Transport(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { player } = lab;
  const shows = useShows();
  const playing = useLabState((state) => state.playing);
  const isAtStart = useLabState((state) => state.readout.iteration === 0 && !state.walk);
  const isFinished = useLabState((state) => state.readout.isFinished);
  const seed = useLabState((state) => state.settings.seed);
  return (
    <div className="transport" role="group" aria-label={t('Playback')}>
      {shows('play') && (
        <Button
          appearance="primary"
          label={t(playing ? 'Pause' : 'Play')}
          icon={playing ? 'pause' : 'play'}
          title={t('Play or pause (Space)')}
          onClick={() => (playing ? player.pause() : player.play())}
        />
      )}
      {shows('step') && (
        <>
          <Button
            label={t('Back')}
            icon="back"
            text="never"
            title={t('One iteration back (←)')}
            unavailable={isAtStart}
            onClick={() => player.back()}
          />
          <Button
            label={t('Step')}
            icon="step"
            text="roomy"
            title={t('One iteration on (→)')}
            unavailable={isFinished}
            onClick={() => player.step()}
          />
        </>
      )}
      {shows('restart') && (
        <Button
          label={t('Restart')}
          icon="restart"
          text="roomy"
          title={t('Start again from the same positions (R)')}
          onClick={() => lab.restart()}
        />
      )}
      {shows('timeline') && <Timeline />}
      {shows('speed') && <SpeedPicker />}
      {shows('seed') && (
        <Button
          label={t('New seed')}
          icon="dice"
          text="roomy"
          title={t('Start again with other random numbers (N). This is seed {seed}.', {
            seed: String(seed),
          })}
          onClick={() => lab.newSeed()}
        />
      )}
      <SeekProgress />
    </div>
  );
}
