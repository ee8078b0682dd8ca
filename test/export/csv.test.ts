import { expect, test } from 'vitest';
import { writeCsv } from '../../src/export/csv.ts';

test('numbers keep every digit and their sign, and undefined ones are empty', () => {
  expect(
    writeCsv([
      ['ω', 'f'],
      [-0.1 - 0.2, 1e-320],
      [NaN, Infinity, null],
    ]),
  ).toBe('\ufeffω,f\r\n-0.30000000000000004,1e-320\r\n,,\r\n');
});

test.each([
  ['=1+1', "'=1+1"],
  [' +1', "' +1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['＝1', "'＝1"],
  ['a,=1', '"a,=1"'],
  ['a;=1', '"a;=1"'],
  ['="a"', '"\'=""a"""'],
  ['two\nlines', '"two\nlines"'],
])('the label %j stays one cell of text', (label, cell) => {
  expect(writeCsv([[label]])).toBe(`\ufeff${cell}\r\n`);
});
