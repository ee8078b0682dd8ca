import { sameValue } from '../../../core/settings/declaration.ts';
import { useIsSurface } from './LandscapePlot.tsx';
import { memo, type ReactNode } from 'react';
import { legendOf, type LegendEntry } from '../../../render/legend.ts';
import { Drawing } from '../../charts/Drawing.tsx';
import { useLab, useLabState, useTheme, useRole, useTranslate } from '../../context.ts';

const Entry = memo(
  function Entry({ name, mark, role }: LegendEntry): ReactNode {
    const t = useTranslate();
    const theme = useTheme();
    return (
      <li {...useRole(role)}>
        <svg viewBox="-10 -10 20 20" aria-hidden>
          <Drawing draw={(pen) => mark(pen, [0, 0], { ...theme, scale: 0.8 })} />
        </svg>
        {t(name)}
      </li>
    );
  },
  (before, now) => sameValue(before.name, now.name),
);

export function LegendList({
  entries,
  label,
}: {
  entries: readonly LegendEntry[];
  label: string;
}): ReactNode {
  return (
    <ul className="legend" aria-label={label}>
      {entries.map((entry, k) => (
        <Entry key={k} {...entry} />
      ))}
    </ul>
  );
}

/** Drawn by the same code as the plot, so that the two cannot disagree. */
export function Legend({ isHatched }: { isHatched: boolean }): ReactNode {
  const t = useTranslate();
  const { player } = useLab();
  const isSurface = useIsSurface();
  const entries = (): LegendEntry[] =>
    legendOf(player.picture(), { isHatched: isHatched && !isSurface, isSurface });
  // The legend is drawn afresh only when its entries change, not in every iteration.
  const identity = useLabState(() => JSON.stringify(entries()));
  return <LegendList key={identity} label={t('Legend')} entries={entries()} />;
}
