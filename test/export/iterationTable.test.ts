import { expect, test } from 'vitest';
import { finish } from '../../src/core/task.ts';
import { algorithms } from '../../src/catalogue/algorithms/list.ts';
import { tableAsHtml, tableAsText } from '../../src/export/clipboardTable.ts';
import { flatTable, formatCell } from '../../src/export/iterationTable.ts';
import { Tabulator } from '../../src/lab/byHand/Tabulator.ts';
import { algorithmOptions } from '../../src/catalogue/algorithms/options.ts';
import { english } from '../../src/locales/translator.ts';
import { Run } from '../../src/scene/timeline/Run.ts';
import { HOSTILE } from '../lab/support.ts';

const tabulate = (settings, first, last, changes = []) =>
  finish(new Tabulator(new Run({ settings, changes }), 200).between(first, last));

test('the copied table has each number of a hand calculation, with the cap and the wall', () => {
  const settings = {
    problem: 'sphere',
    lower: -1,
    upper: 9,
    vmaxLength: 9,
    update: 'sync',
    w: 0.5,
    c1: 2,
    c2: 2,
    fixedRandom: [0.2, 0.75],
    startPositions: [[2], [7]],
    startVelocities: [[1], [-3]],
    startBests: [[2], [6]],
  };
  const text = tableAsText(flatTable(tabulate(settings, 1, 1), 10, english.inNotation('classic')));
  expect(text.replaceAll('\t', '|').split('\n')).toEqual([
    'iteration|particle|x|v|pbest|gbest|r1|r2|w v|own|social|new v|new x|f|cap and walls',
    '1|1|2.000|1.000|2.000|2.000|0.2|0.75|0.500|0.000|0.000|0.500|2.500|6.250|',
    '1|2|7.000|-3.000|6.000|2.000|0.2|0.75|-1.500|-0.400|-7.500|-9.000|-1.000|1.000|The cap cuts v from −9.400 to −9.000. It aims for −2.000, so the wall puts it at −1.000, with v = 0.000.',
    '',
  ]);
});

test.each(algorithmOptions().map(({ id }) => id))(
  'the table of %s is the run itself',
  (algorithm) => {
    const { minParticles = 6 } = algorithms.find(({ id }) => id === algorithm);
    const settings = { algorithm, particles: Math.max(6, minParticles) };
    const changes = [{ iteration: 2, particle: 0, position: [1, 1] }];
    const run = new Run({ settings, changes });
    for (const { iteration, moves } of tabulate(settings, 2, 4, changes)) {
      run.seek(iteration - 1);
      // In every other iteration of DEPSO, only memories change.
      expect(moves.length === 0).toBe(algorithm === 'depso' && iteration % 2 === 0);
      for (const { particle, position } of moves.slice(0, 1)) {
        const [x, y] = run.engine.state.position.subarray(2 * particle);
        expect(position).toEqual([x, y]);
      }
    }
    expect(run.iteration).toBe(3);
    expect(tableAsText(flatTable(tabulate(settings, 1, 2), 10, english))).not.toMatch(
      /NaN|undefined/,
    );
  },
);

test('the table ends where the run does', () => {
  expect(tabulate({ maxIterations: 2 }, 1, 5).map(({ iteration }) => iteration)).toEqual([1, 2]);
});

test.each([
  [-0.0001, 3, '0.000'],
  [-1.23456, 3, '−1.235'],
  [1.23456e-11, 13, '1.23e−11'],
  [2.5e9, 3, '2.5e9'],
  [Infinity, 3, ''],
])('%d with %i decimals is shown as "%s"', (value, decimals, text) => {
  expect(formatCell(value, decimals)).toBe(text);
});

test('text stays text in a spreadsheet and in a document', () => {
  const rows = [
    [{ text: '=1+1' }, { text: HOSTILE }],
    [{ text: '-1', isNumber: true }, { text: 'a\tb' }],
  ];
  expect(tableAsText(rows)).toBe(`'=1+1\t${HOSTILE}\n-1\ta b\n`);
  expect(tableAsHtml(rows)).not.toMatch(/<img|<\/script|>=1/);
});
