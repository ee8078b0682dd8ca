import { describe, expect, test } from 'vitest';
import { looksLikeRecording } from '../../../src/catalogue/recording/reader/recognise.ts';
import { readTable } from '../../../src/catalogue/recording/reader/readTable.ts';
import { recordingIn } from '../../../src/catalogue/recording/readRecording.ts';
import { finish } from '../../../src/core/task.ts';

// Two particles in three iterations, with f = x² + y².
const ROWS = [
  [0, 0, 1.5, -2, 6.25],
  [0, 1, -3, 0.5, 9.25],
  [1, 0, 0.5, -1, 1.25],
  [1, 1, -2.5, 0.25, 6.3125],
  [2, 0, 0.25, 1, 1.0625],
  [2, 1, -1, 0.75, 1.5625],
];
const NUMBERS = ROWS.flatMap((row) => row.slice(2));
const HEADER = 'iteration,particle,x,y,f\n';

const lines = (write, rows = ROWS) => `${rows.map(write).join('\n')}\n`;
const joined = (separator, rows) => lines((row) => row.join(separator), rows);
const CSV = joined(',');
const scientific = (number) => number.toExponential(18).replace(/e(.)(\d)$/, 'e$10$2');
const german = (row) => row.join(';').replaceAll('.', ',');
const read = (text) => finish(readTable(text));

describe.each(
  Object.entries({
    csv: HEADER + CSV,
    'csv without a header': CSV,
    'csv.writer on Windows, with its blank lines': (HEADER + CSV).replaceAll('\n', '\r\r\n'),
    'old Mac line ends': (HEADER + CSV).replaceAll('\n', '\r'),
    print: joined(' '),
    'print with a separator and a space': joined(', '),
    'np.savetxt': `# iteration particle x y f\n${lines((row) => row.map(scientific).join(' '))}`,
    'np.savetxt with a header of other separators': `# t,i,x0,x1,cost\n${joined(' ')}`,
    pandas: `,${HEADER}${lines((row, k) => [k, ...row].join())}`,
    'pandas without names': `,0,1,2,3,4\n${lines((row, k) => [k, ...row].join())}`,
    'pandas without names or index': `0,1,2,3,4\n${CSV}`,
    'pandas without a header': lines((row, k) => [k, ...row].join()),
    'pandas, read and saved again': `Unnamed: 0,${HEADER}${lines((row, k) => [k, ...row].join())}`,
    'a printed DataFrame': `   iteration  particle  x  y  f\n${lines((row, k) => [k, ...row].join('  '))}`,
    'a printed list': lines(([t, i, x, y, f]) => `${t} ${i} [${x}, ${y}] ${f}`),
    'a printed array': lines(([t, i, x, y, f]) => `${t} ${i} [ ${x}   ${y} ] ${f}`),
    'an array over two lines': lines(([t, i, x, y, f]) => `${t} ${i} [${x}\n ${y}] ${f}`),
    'NumPy 2 scalars': lines(
      ([t, i, x, y, f]) => `${t} ${i} [np.float64(${x}), np.float64(${y})] np.float64(${f})`,
    ),
    tuples: lines(([t, i, x, y, f]) => `(${t}, ${i}, array([${x}, ${y}]), np.float64(${f}))`),
    'a printed pair': lines(([t, i, x, y, f]) => `${t} ${i} (${x}, ${y}) ${f}`),
    'a list for each row': lines((row) => `[${row.join(', ')}]`),
    'a list of lists': JSON.stringify(ROWS),
    'a printed matrix': `[${ROWS.map((row) => `[${row.join(' ')}]`).join('\n ')}]`,
    'a list in a quoted cell': `iter,particle,position,fitness\n${lines(([t, i, x, y, f]) => `${t},${i},"[${x}, ${y}]",${f}`)}`,
    'words before the numbers': `Starting PSO\n${lines(([t, i, x, y, f]) => `Iteration ${t}, Particle ${i}: position = [${x} ${y}], velocity = [7 8], fitness = ${f}`)}`,
    'MATLAB, counting from 1': lines(([t, i, ...rest]) => [t + 1, i + 1, ...rest].join()),
    'MATLAB fprintf': lines((row) =>
      row.map((x, k) => x.toFixed(k < 2 ? 0 : 4).padStart(9)).join(''),
    ),
    'MATLAB writetable': `Var1,Var2,Var3,Var4,Var5\n${CSV}`,
    'semicolons and decimal commas': `Iteración;Partícula;x;y;f(x, y)\n${lines(german)}`,
    'decimal commas in quotes': lines((row) => `"${german(row).replaceAll(';', '","')}"`),
    'a sheet with a title, settings and empty rows': `My swarm;;;;\nw;c1;c2;;\n0,7;1,5;1,5;;\n;;;;\n${HEADER.replaceAll(',', ';')}${lines((row) => `${german(row)}\n;;;;`)}`,
    'a sheet that begins in its second column': `\tIteration\tParticle\tX\tY\tFitness\n${lines((row) => `\t${row.join('\t')}`)}`,
    'the iteration only in its first row':
      HEADER + lines(([t, i, ...rest]) => [i ? '' : t, i, ...rest].join()),
    'rows by particle':
      HEADER +
      joined(
        ',',
        ROWS.toSorted((a, b) => a[1] - b[1]),
      ),
    'rows backwards': joined(',', ROWS.toReversed()),
    'columns in another order': `f,x2,particle,x1,iteration\n${lines(([t, i, x, y, f]) => [f, y, i, x, t].join())}`,
    'other columns': `t,particle,x,y,vx,vy,pbest_x,pbest_y,pbest_f,f,gbest,note\n${lines(([t, i, x, y, f]) => [t, i, x, y, 7, 7, 8, 8, 9, f, 9, 'ok'].join())}`,
    'coordinates with names of their own': `iteration,particle,radius,height,velocity,cost\n${lines(([t, i, x, y, f]) => [t, i, x, y, 7, f].join())}`,
    'z for f': HEADER.replace(',f', ',z') + CSV,
    'a header in each iteration': lines((row) => (row[1] ? '' : HEADER) + row.join()),
  }),
)('%s', (_, data) => {
  test('is read', () => {
    const { particles, dimensions, numbers } = recordingIn({ data });
    expect([particles, dimensions, ...numbers]).toEqual([2, 2, ...NUMBERS]);
  });
  test('is told from cities and items', () => expect(looksLikeRecording(data)).toBe(true));
});

test.each([
  'id,x,y\n1,0,5\n2,0,7\n3,0,9\n4,0,12\n5,0,13',
  '1 565.0 575.0\n2 25.0 185.0\n3 345.0 750.0\n4 945.0 685.0\n5 845.0 655.0',
  'no,id,weight,value\n1,7,3,4\n2,8,5,6\n3,9,1,2\n4,10,2,2',
  '{"format": "pso-lab-run", "settings": {"title": "iteration particle"}}',
  'x,y,name\n0,0,a\n0,1,b\n1,0,c\n1,1,d\n2,0,e\n2,1,f',
  '1 0 0\n2 0 1\n3 1 0\n4 1 1\n5 2 0\n6 2 1',
  'id,x,y,demand\n1,0,0,5\n2,0,1,5\n3,1,0,5\n4,1,1,5\n5,2,0,5\n6,2,1,5',
  '1,0,0,5\n2,0,1,5\n3,1,0,5\n4,1,1,5\n5,2,0,5\n6,2,1,5',
  'weight,value,size,age\n1,1,3,4\n1,2,3,4\n2,1,3,4\n2,2,3,4\n3,1,3,4',
])('%j is no recording', (text) => expect(looksLikeRecording(text)).toBe(false));

describe('a last column without a heading', () => {
  const data = lines(([t, i, x, y]) => [t, i, x, y, x + 3 * y].join());

  test('is not guessed at', () =>
    expect(() => recordingIn({ data })).toThrow(
      'it must be 2 if the last column of the recording is f, or 3 if that is a coordinate',
    ));
  test.each([2, 3])('is read as the given %i dimensions have it', (dimensions) =>
    expect(recordingIn({ data, dimensions })).toMatchObject({ dimensions, width: 3 }),
  );
  test('cannot be read in other dimensions', () =>
    expect(() => recordingIn({ data, dimensions: 4 })).toThrow('dimensions cannot be 4'));
  test('is a coordinate if it is the only one, or in brackets', () => {
    expect(recordingIn({ data: lines((row) => row.slice(0, 3).join()) }).dimensions).toBe(1);
    const listed = lines(([t, i, ...x]) => `${t} ${i} [${x.join(' ')}]`);
    expect(recordingIn({ data: listed }).dimensions).toBe(3);
  });
});

test.each([
  ['a word', CSV.replace('-2.5', 'oops'), 'Line 5: "oops" is not a number.'],
  ['a word in the first row', CSV.replace('1.5', 'oops'), 'Line 2: "oops" is not a number.'],
  ['brackets for a minus', CSV.replace(/-([\d.]+)/g, '($1)'), 'Line 2: "(2)" is not a number.'],
  ['an empty cell', CSV.replace('-2.5', ''), 'Line 5: A number is missing.'],
  ['a short row', CSV.replace('-2.5,', ''), 'Line 5: The table has 5 columns'],
  ['a decimal comma', CSV.replace('-2.5', '-2,5'), 'Line 5: The table has 5 columns'],
  ['only decimal commas', CSV.replaceAll('.', ','), 'Line 2: It has more than 5 cells.'],
  ['a missing row', CSV.replace(/1,1,.*\n/, ''), 'Line 4: Iteration 1 has no row for particle 1.'],
  [
    'a stray particle',
    CSV.replace('2,0,', '2,7,'),
    'Line 6: Iteration 0 has no row for particle 7.',
  ],
  ['two runs', CSV + CSV, 'Line 8: Line 2 already has particle 0 in iteration 0.'],
  ['a fraction for a particle', CSV.replace('1,1,', '1,1.5,'), 'Line 5: The iteration and the'],
  ['rows left out', CSV.replace('1,1,-2.5,0.25,6.3125', '...'), 'Line 5: NumPy or pandas has put'],
  ['a start at nan', CSV.replace('-3', 'nan'), 'Line 3: A particle starts at nan or inf'],
  ['no rows', '', 'It has no rows of numbers.'],
])('%s is named', (_, rows, message) =>
  expect(() => recordingIn({ data: HEADER + rows })).toThrow(message),
);

test('the best of each iteration is not taken for a swarm', () =>
  expect(() => read('iteration,x,y,f\n0,1,2,5\n1,1,1,2\n')).toThrow(
    'Line 1: Each row needs an iteration, a particle and at least one coordinate',
  ));

test.each(['nan', 'NaN', '-inf', 'Inf', '#NUM!', '-nan(ind)'])('%s is read as no number', (cell) =>
  expect(read(HEADER + CSV.replace('-2.5', cell)).numbers[9]).toBeNaN(),
);

test.each([CSV.replace(/2,1,.*\n/, ''), CSV.slice(0, -13)])(
  'a program that was stopped loses only its last iteration',
  (rows) =>
    expect(read(HEADER + rows)).toMatchObject({ iterationLabels: [0, 1], isCutShort: true }),
);

test.each([
  ['four decimals', ['12.3456', '0.0012', '5.0000'], [5e-5, 5e-5, 5e-5]],
  ['five digits', ['12.346', '0.0012346', '1.2346e-05'], [5e-4, 5e-8, 5e-10]],
  ['five digits without an exponent', ['126.47', '1234600'], [5e-3, 50]],
  ['two formats', ['1.2345678901', '0.1235'], [5e-11, 5e-5]],
  ['rounding that drops zeros', ['1.234', '0.5', '2.0'], [5e-4, 5e-4, 5e-4]],
])('the error of %s is half the last place', (_, cells, halves) => {
  const { errors } = read(lines((cell, i) => `0,${i},${cell}`, cells));
  halves.forEach((half, k) => expect(errors[k] / half).toBeGreaterThanOrEqual(1));
  halves.forEach((half, k) => expect(errors[k] / half).toBeLessThan(1.1));
});

test('a long table is read with pauses in proportion to its length', () => {
  const pausesFor = (count) => {
    const rows = Array.from({ length: count }, (_, k) => [k >> 3, k & 7, 1.25, -2.5, 7.8125]);
    return [...readTable(HEADER + joined(',', rows))].length;
  };
  expect(pausesFor(24_000)).toBeGreaterThan(2.5 * pausesFor(6000));
});
