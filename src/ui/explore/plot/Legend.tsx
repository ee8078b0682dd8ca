import { memo, type ReactNode } from 'react';
import { legendOf, type LegendEntry } from '../../../render/legend.ts';
import { Drawing } from '../../charts/Drawing.tsx';
import { useLab, useLabState, useTheme, useRole } from '../../context.ts';
import { useIsSurface } from './PlotArea.tsx';

const Entry = memo(
  function Entry({ name, mark, role }: LegendEntry): ReactNode {
    const { palette } = useTheme();
    return (
      <li {...useRole(role)}>
        <svg viewBox="-10 -10 20 20" aria-hidden>
          <Drawing draw={(pen) => mark(pen, [0, 0], { palette, scale: 0.8 })} />
        </svg>
        {name}
      </li>
    );
  },
  (before, now) => before.name === now.name,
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
      {entries.map((entry) => (
        <Entry key={entry.name} {...entry} />
      ))}
    </ul>
  );
}

/** Drawn by the same code as the plot, so that the two cannot disagree. */
export function Legend({ isHatched }: { isHatched: boolean }): ReactNode {
  const { player } = useLab();
  const isSurface = useIsSurface();
  const entries = (): LegendEntry[] =>
    legendOf(player.picture(), { isHatched: isHatched && !isSurface, isSurface });
  const names = useLabState(() => String(entries().map(({ name }) => name)));
  return <LegendList key={names} label="Legend" entries={entries()} />;
}
