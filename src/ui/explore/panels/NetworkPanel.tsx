import { msg } from '../../../locales/message.ts';
import type { Settings } from '../../../scene/settings/all.ts';
import type { SwarmView } from '../../../core/SwarmView.ts';
import type { ReactNode } from 'react';
import { hopsFromLeader, sharesBestPlace } from '../../../analysis/news.ts';
import { topologyById } from '../../../catalogue/topologies/list.ts';
import { linksOf, placesOf } from '../../../render/graph.ts';
import type { Box, Point } from '../../../render/pen.ts';
import { ChartFrame } from '../../charts/ChartFrame.tsx';
import { useLab, useLabState, useTranslate } from '../../context.ts';

const MAX_DRAWN = 120;

const NEWS = {
  holder: { legend: msg('holds the best'), title: msg('Particle {particle} holds the best') },
  arrived: { legend: msg('has been there'), title: msg('Particle {particle} has been there') },
  heard: { legend: msg('has heard of it'), title: msg('Particle {particle} has heard of it') },
  unaware: { legend: msg('has not heard'), title: msg('Particle {particle} has not heard') },
};
type News = keyof typeof NEWS;

function newsOf(engine: SwarmView<Settings>, particle: number): News {
  if (particle === engine.state.leader) return 'holder';
  if (sharesBestPlace(engine, particle)) return 'arrived';
  return sharesBestPlace(engine, engine.guide(particle)) ? 'heard' : 'unaware';
}

/** A link that wraps round a grid is drawn as two stubs. */
function linkPath([x1, y1]: Point, [x2, y2]: Point, wrapsBeyond: number, stub: number): string {
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length <= wrapsBeyond) return `M${x1},${y1}L${x2},${y2}`;
  const [dx, dy] = [((x2 - x1) * stub) / length, ((y2 - y1) * stub) / length];
  return `M${x1},${y1}l${-dx},${-dy}M${x2},${y2}l${dx},${dy}`;
}

function Graph({
  frame,
  engine,
  news,
}: {
  frame: Box;
  engine: SwarmView<Settings>;
  news: News[];
}): ReactNode {
  const t = useTranslate();
  const { size, network } = engine;
  const selected = useLabState((state) => state.readout.selected);
  const topology = topologyById(engine.settings.topology);
  const side = Math.min(frame.width, frame.height) - 12;
  const [left, top] = [frame.left + (frame.width - side) / 2, frame.top + 6];
  const places = placesOf(topology, size).map(([x, y]): Point => [left + x * side, top + y * side]);
  const links = linksOf(network, size);
  const wrapsBeyond = topology.layout ? side * 0.51 : Infinity;
  const path = (pairs: number[][]): string =>
    pairs.map(([a, b]) => linkPath(places[a], places[b], wrapsBeyond, side / 14)).join('');
  const radius = Math.min(6, (1.2 * side) / size + (topology.layout ? 2 : 0));
  const { leader } = engine.state;
  return (
    <g className="network">
      <path
        className="links"
        opacity={Math.min(0.8, (3 * size) / links.length || 0)}
        d={path(links)}
      />
      <path className="links telling" d={path(links.filter((pair) => pair.includes(leader)))} />
      {places.map(([x, y], i) => (
        <circle key={i} data-news={news[i]} cx={x} cy={y} r={i === leader ? radius + 2.5 : radius}>
          <title>{t({ ...NEWS[news[i]].title, values: { particle: i } })}</title>
        </circle>
      ))}
      {selected !== null && selected < size && (
        <circle
          className="selected"
          cx={places[selected][0]}
          cy={places[selected][1]}
          r={radius + 5}
        />
      )}
    </g>
  );
}

export default function NetworkPanel(): ReactNode {
  const t = useTranslate();
  const { engine } = useLab().run;
  useLabState((state) => state.readout);
  if (engine.size > MAX_DRAWN) {
    return (
      <p className="panel note">
        {t('The diagram is drawn for up to {count} particles.', { count: MAX_DRAWN })}
      </p>
    );
  }
  const news = Array.from({ length: engine.size }, (_, i) => newsOf(engine, i));
  const informed = news.filter((one) => one !== 'unaware').length;
  const hops = Math.max(...hopsFromLeader(engine));
  const spread = t('{informed} of {size} know of the best place.', { informed, size: engine.size });
  const reach = t(
    hops === Infinity
      ? 'Some have no link to it at present.'
      : hops <= 1
        ? 'News reaches everyone at once.'
        : 'News needs {hops} hops to reach everyone.',
    { hops },
  );
  return (
    <div className="panel">
      <h3>{t('Who has heard the news?')}</h3>
      <ChartFrame height={210} left={14} bottom={4} label={`${t('The social network.')} ${spread}`}>
        {(frame) => <Graph frame={frame} engine={engine} news={news} />}
      </ChartFrame>
      <ul className="legend network two-columns">
        {Object.entries(NEWS).map(([id, { legend }]) => (
          <li key={id}>
            <svg viewBox="-10 -10 20 20" aria-hidden>
              <circle data-news={id} r={id === 'holder' ? 7 : 5} />
            </svg>
            {t(legend)}
          </li>
        ))}
      </ul>
      <p className="note">
        {spread} {reach}
      </p>
    </div>
  );
}
