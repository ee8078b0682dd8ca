import { ofKind } from '../../../core/problem.ts';
import { writeItems } from '../../../catalogue/problems/bits/items.ts';
import { msg } from '../../../locales/message.ts';
import { type DataKind, DataPicker } from './DataPicker.tsx';
import type { ReactNode } from 'react';

const ITEMS: DataKind = {
  title: msg('Edit or paste items'),
  format: msg('Columns weight and value, and perhaps a row for the capacity. Up to 10,000 items.'),
  fieldLabel: msg('The items'),
  applyLabel: msg('Use these items'),
  describeOwn: (count) => msg('Your own {count, plural, one {# item} other {# items}}.', { count }),
  write: (problem) => writeItems(ofKind('binary', problem).knapsack!),
};

export default function ItemPicker(): ReactNode {
  return <DataPicker kind={ITEMS} />;
}
