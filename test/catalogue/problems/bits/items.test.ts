import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  hasItemHeader,
  readItems,
  writeItems,
} from '../../../../src/catalogue/problems/bits/items.ts';

const ITEMS = { weights: [12.5, 3], values: [1400, 75] };
const TABLE = 'weight,value\n12.5,1400\n3,75';

it.each([
  TABLE,
  'Packing list\n\nProfit,Item,Weight (kg)\n"$1,400",Tent,12.5\n$75,Kit,3\nTotal,,15.5',
  'Gewicht;Wert\r\n12,5;1.400 €\r\n3;75 €\r\nSumme;1.475 €',
  'item\tw\tv\nBox 1\t12.5\t1400\nBox 2\t3\t75',
  'size,price,weight,value\n1,2,12.5,1400\n1,2,3,75',
])('reads the items of %j', (text) => {
  expect([hasItemHeader(text), readItems(text)]).toEqual([true, ITEMS]);
});

it.each([
  `capacity,14.5\n${TABLE}`,
  `${TABLE}\n,Max weight (kg),14.5`,
  `${TABLE}\ncapacity,14,5`,
  `Capacity,14.5,kg\n${TABLE}`,
  `Weight limit: 14.5\n${TABLE}`,
  `# capacity = 14.5\n${TABLE}`,
  `Capacity\n14.5\n${TABLE}`,
  'weight,value,capacity,note\n12.5,1400,14.5\n3,75',
  'weight,value,,Capacity:,14.5\n12.5,1400\n3,75',
  'weight,value\n12.5,1400,,Capacity,14.5\n3,75',
  'weight;value\n12,5;1400\n3;75\ncapacity;14,5',
])('finds the capacity in %j', (text) => {
  expect(readItems(text)).toEqual({ ...ITEMS, capacity: 14.5 });
});

it.each([
  ['12.5,1400\n3,75', /headings "weight" and "value"/],
  ['weight,value', /0 items/],
  [`${TABLE}\n\n4,n/a`, /^Line 5: The value is "n\/a"/],
  [`${TABLE}\n,4`, /^Line 4: The weight is missing/],
  [`${TABLE}\n-1,4`, /^Line 4: .*negative/],
  [`${TABLE}\n2,1,400`, /^Line 4: It has more than 2 cells/],
  [`capacity,lots\n${TABLE}`, /^Line 1: .*"lots"/],
  [`Capacity: 14 kg\n${TABLE}`, /^Line 1: .*"14 kg"/],
  ['weight;value\n3;1.400', /^Line 2: "1.400" could be thousands/],
])('refuses %j with the cause', (text, message) => {
  expect(() => readItems(text)).toThrow(message);
});

it('holds up to 10,000 items', () => {
  const table = (count) => `capacity,5\nweight,value\n${'1,2\n'.repeat(count)}`;
  expect(readItems(table(10_000)).weights).toHaveLength(10_000);
  for (const count of [10_001, 1e6])
    expect(() => readItems(table(count))).toThrow('the limit is 10000');
});

it('does not take cities for items', () => {
  expect(hasItemHeader('x,y,weight\n1,2,3')).toBe(false);
});

it('reads back any items as they were written', () => {
  const number = fc.oneof(
    fc.double({ min: 0, max: 1e12, noNaN: true }),
    fc.nat(999_999).map((n) => n / 1000),
    fc.nat(999),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 4 }),
      fc.option(number, { nil: undefined }),
      (pairs, capacity) => {
        const items = {
          weights: pairs.map(([weight]) => weight),
          values: pairs.map(([, value]) => value),
          capacity,
        };
        expect(readItems(writeItems(items))).toEqual(items);
      },
    ),
    { seed: 1, numRuns: 300, examples: [[[[1.234, 567]], 1.234]] },
  );
});
