import { ofKind } from '../../../core/problem.ts';
import { writeCities } from '../../../catalogue/problems/tours/cityFiles.ts';
import { msg } from '../../../locales/message.ts';
import { type DataKind, DataPicker } from './DataPicker.tsx';
import type { ReactNode } from 'react';

const CITIES: DataKind = {
  title: msg('Edit or paste cities'),
  format: msg('Columns x and y, or lat and lon; or a TSPLIB file. Up to 2,000 cities.'),
  fieldLabel: msg('The cities'),
  applyLabel: msg('Use these cities'),
  hint: msg('On the map, click to add or remove a city, or drag one.'),
  describeOwn: (count) =>
    msg('Your own {count, plural, one {# city} other {# cities}}.', { count }),
  write: (problem) => writeCities(ofKind('tour', problem).atlas),
};

export default function CityPicker(): ReactNode {
  return <DataPicker kind={CITIES} />;
}
