import type { Card } from '../../core/algorithm.ts';

// The query makes these second copies of the modules, from which only the card is kept. So the
// prose stays beside its algorithm in the source, yet out of the script of the first screen.
const found: Record<string, Card> = import.meta.glob(['./*/*.ts', '!./basic/tunedRule.ts'], {
  query: '?card',
  import: 'card',
  eager: true,
});

export const cardOf = (id: string): Card => Object.values(found).find((card) => card.id === id)!;
