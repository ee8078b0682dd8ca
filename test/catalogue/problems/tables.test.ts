import { expect, test } from 'vitest';
import { readRows } from '../../../src/catalogue/problems/tables/rows.ts';
import { readCities } from '../../../src/catalogue/problems/tours/cityFiles.ts';

test.each(['\n', '\r\n', '\r'])('rows know their lines, which end with %j', (end) => {
  const lines = ['a;b', '', '# 3;4', ' "one ""two""', '# three" ; 1;2;;', 'Total;1;2', '"open;5;6'];
  expect(readRows(lines.join(end), 10).rows).toEqual([
    { line: 1, cells: ['a', 'b'] },
    { line: 4, cells: [`one "two"${end}# three`, '1', '2'] },
    { line: 7, cells: ['"open', '5', '6'] },
  ]);
});

test('a long run of quote marks is halved', () => {
  expect(readRows('"'.repeat(40_002), 10).rows[0].cells).toEqual(['"'.repeat(20_000)]);
});

test('long comments do not hide the separator', () => {
  const text = `x;y\n${'# A note\n'.repeat(1000)}1,5;2\n3;4\n5;6`;
  expect(readCities(text).places[0]).toEqual([1.5, 2]);
});

test('headings are found in the widest table, under a title as wide', () => {
  const row = (...cells) => `${'a,'.repeat(16_382)}${cells}\n`;
  const text = row('a', 'a') + row('y', 'x') + row(1, 2) + row(3, 4) + row(5, 6);
  expect(readCities(text).places[2]).toEqual([6, 5]);
});
