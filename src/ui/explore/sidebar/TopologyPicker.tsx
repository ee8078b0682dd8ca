import { msg } from '../../../locales/message.ts';
import { startEngine } from '../../../scene/parts.ts';
import { useId, useState, type ReactNode } from 'react';
import { engineSettings } from '../../../scene/settings/all.ts';
import { resolveSettings } from '../../../scene/settings/resolve.ts';
import type { Topology } from '../../../core/topology.ts';
import { topologies } from '../../../catalogue/topologies/list.ts';
import { linksOf, placesOf } from '../../../render/graph.ts';
import { FEW_CONTROLS } from '../../../scene/controls.ts';
import { editOrNotify } from '../../../lab/edits.ts';
import { chosenControls, useLab, useLabState, useTranslate } from '../../context.ts';
import { Help } from '../../controls/Help.tsx';
import { Select } from '../../controls/Select.tsx';

const [CLASSIC, FURTHER] = [topologies.slice(0, 3), topologies.slice(3)];
const NO_FURTHER = { id: '', name: msg('More…') };

function Thumbnail({ topology }: { topology: Topology }): ReactNode {
  const size = topology.layout ? 9 : 6;
  const [{ network }] = useState(() =>
    startEngine(resolveSettings({ topology: topology.id as 'ring', particles: size })),
  );
  const places = placesOf(topology, size).map(([x, y]) => [4 + 32 * x, 4 + 32 * y]);
  return (
    <svg viewBox="0 0 40 40" aria-hidden>
      <path
        d={linksOf(network, size)
          .map(([a, b]) => `M${places[a].join()}L${places[b].join()}`)
          .join('')}
      />
      {places.map(([x, y], k) => (
        <circle key={k} cx={x} cy={y} r={2.8} />
      ))}
    </svg>
  );
}

export function TopologyPicker(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const current = useLabState((state) => state.settings.topology);
  const isFurther = FURTHER.some((topology) => topology.id === current);
  const offersMore = useLabState((state) => chosenControls(state) !== FEW_CONTROLS) || isFurther;
  const { label, help } = engineSettings.topology;
  return (
    <div className="control topology">
      <span className="label" id={id}>
        {t(label)}
      </span>
      <Help id={`${id}-help`} about={t(label)}>
        {t(help)} {t(topologies.find((topology) => topology.id === current)!.summary)}
      </Help>
      {offersMore && (
        <Select
          aria-label={t('More topologies')}
          data-appearance={isFurther ? undefined : 'quiet'}
          options={isFurther ? FURTHER : [NO_FURTHER, ...FURTHER]}
          value={isFurther ? current : ''}
          onChange={(topology) => editOrNotify(lab, { topology: topology as typeof current })}
        />
      )}
      <div className="cards" role="radiogroup" aria-labelledby={id} aria-describedby={`${id}-help`}>
        {CLASSIC.map((topology) => (
          <label key={topology.id} title={t(topology.summary)}>
            <input
              type="radio"
              name={id}
              checked={topology.id === current}
              onChange={() => editOrNotify(lab, { topology: topology.id })}
            />
            <Thumbnail topology={topology} />
            {t(topology.name)}
          </label>
        ))}
      </div>
    </div>
  );
}
