import { msg } from '../../locales/message.ts';
import { defineTopology } from '../../core/topology.ts';
import { fixedNetwork } from './fixedNetwork.ts';

/** The squarest full grid with at least three rows, or else a square one with a short last row. */
function columnsFor(size: number): number {
  for (let rows = Math.floor(Math.sqrt(size)); rows >= 3; rows--) {
    if (size % rows === 0) return size / rows;
  }
  return Math.round(Math.sqrt(size));
}

export const vonNeumann = defineTopology({
  id: 'von-neumann',
  name: msg('Von Neumann'),
  summary: msg('Each hears four neighbours on a grid that wraps round: between global and ring.'),
  connect({ size }) {
    const columns = columnsFor(size);
    return fixedNetwork(size, 4, (i) => {
      const row = Math.floor(i / columns);
      const column = i % columns;
      // Each row and column wraps over the cells that it really has.
      const width = Math.min(columns, size - row * columns);
      const height = Math.ceil((size - column) / columns);
      return [
        row * columns + ((column + width - 1) % width),
        row * columns + ((column + 1) % width),
        ((row + height - 1) % height) * columns + column,
        ((row + 1) % height) * columns + column,
      ];
    });
  },
  layout(size) {
    const columns = columnsFor(size);
    const rows = Math.ceil(size / columns);
    return Array.from({ length: size }, (_, i) => [
      ((i % columns) + 0.5) / columns,
      (Math.floor(i / columns) + 0.5) / rows,
    ]);
  },
});
