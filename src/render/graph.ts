import type { Network } from '../core/network.ts';
import type { Topology } from '../core/topology.ts';
import type { Point } from './pen.ts';

/** Where a diagram draws each particle, within the unit square. */
export function placesOf(topology: Topology, size: number): Point[] {
  const onCircle = (_: unknown, i: number): Point => {
    const angle = (2 * Math.PI * i) / size;
    return [0.5 + 0.5 * Math.sin(angle), 0.5 - 0.5 * Math.cos(angle)];
  };
  return topology.layout?.(size) ?? Array.from({ length: size }, onCircle);
}

/** Each pair of particles of which one informs the other, once. */
export function linksOf(network: Pick<Network, 'informants'>, size: number): [number, number][] {
  const hears = Array.from({ length: size }, (_, i) => network.informants(i));
  return hears.flatMap((informants, i) =>
    informants
      .filter((other) => other < i || (other > i && !hears[other].includes(i)))
      .map((other): [number, number] => [other, i]),
  );
}
