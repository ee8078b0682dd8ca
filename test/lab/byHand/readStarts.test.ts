import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataError } from '../../../src/catalogue/problems/tables/DataError.ts';
import { readPoint, readStarts } from '../../../src/lab/byHand/readStarts.ts';

test.each([
  '−9.6, −6, −2.6, 0.6 and 8.3',
  'Particles start at −9.6, −6, −2.6, 0.6 and 8.3.',
  '-9.6\n-6\n-2.6\n0.6\n8.3\n',
  '-9,6\r\n-6\r\n\r\n-2,6\r\n0,6\r\n8,3',
  '-9,6; -6; -2,6; 0,6; 8,3',
  '-9,6\t-6\t-2,6\t0,6\t8,3',
  '-9,6, -6, -2,6, 0,6, 8,3',
  '-9.6,-6,-2.6,0.6,8.3',
  'x = np.array([-9.6, -6, -2.6, 0.6, 8.3])',
  'X = [-9.6; -6; -2.6; 0.6; 8.3];',
  'x1 = -9.6\nx2 = -6\nx_3(0) = -2.6\nParticle 4: 0.6\nx₅ = 8.3',
  'x1 = -9.6, x2 = -6, x3 = -2.6, x4 = 0.6, x5 = 8.3',
  'Exercise 2\nParticle\tX\tf(x)\n1\t-9.6\t-120\n2\t-6\t-46\n3\t-2.6\t0\n4\t0.6\t22\n5\t8.3\t-7',
  '| no. | x |\n|---|---|\n| 1 | -9.6 |\n| 2 | -6 |\n| 3 | -2.6 |\n| 4 | 0.6 |\n| 5 | 8.3 |',
])('reads five particles on a line from %j', (text) => {
  for (const dimensions of [1, 3]) {
    expect(readStarts(text, dimensions)).toEqual([
      { startPositions: [[-9.6], [-6], [-2.6], [0.6], [8.3]] },
    ]);
  }
});

test.each([
  '1.5,2;3,-4',
  '(1.5, 2), (3, -4)',
  '(1,5; 2) (3; -4)',
  '[[1.5, 2], [3, -4]]',
  '[[ 1.5  2. ]\n [ 3.  -4. ]]',
  '[1.5 2; 3 -4]',
  'x1 = (1.5, 2)\nx2 = (3, -4)',
  'x;y\n1,5;2\n3;-4',
  '"x","y"\n"1.5","2"\n"3","-4"',
  '# made on 3 May\ny,note,x\n2,first,1.5\n-4,second,3',
  ',x,y\n0,1.5,2\n1,3,-4',
  '1.5 & 2 \\\\\n3 & -4 \\\\',
])('reads two particles in a plane from %j', (text) => {
  expect(readStarts(text, 2)).toEqual([
    {
      startPositions: [
        [1.5, 2],
        [3, -4],
      ],
    },
  ]);
});

test('takes further columns for velocities and bests, or as their headings say', () => {
  const all = { startPositions: [[5], [7]], startVelocities: [[1], [2]], startBests: [[4], [6]] };
  expect(readStarts('5 1 4\n7 2 6', 1)).toEqual([all]);
  expect(readStarts('Pbest\tVelocity\tPosition\n4\t1\t5\n6\t2\t7', 2)).toEqual([all]);
});

test('gives both readings where there are two', () => {
  expect(readStarts('3,5\n7,5', 1)).toEqual([
    { startPositions: [[3], [7]], startVelocities: [[5], [5]] },
    { startPositions: [[3.5], [7.5]] },
  ]);
  expect(readStarts('1 5\n2 7', 1)).toEqual([
    { startPositions: [[1], [2]], startVelocities: [[5], [7]] },
    { startPositions: [[5], [7]] },
  ]);
  expect(readStarts('3,5', 1)).toHaveLength(2);
});

test.each([
  ['1 2\n\n3 x4', 'Line 3: "x4" is not a number.'],
  ['1 2\n3', 'Line 2: Its count of numbers is 1, but that of the first row is 2.'],
  ['x y vx\n1 2 3', 'Velocities and bests need as many columns as the positions have.'],
  ['nothing', 'There is no row of numbers in it.'],
  ['1\n'.repeat(300_000), 'The text is longer than the limit of 500,000 characters.'],
])('names what is wrong with text %#', (text, message) => {
  expect(() => readStarts(text, 2)).toThrow(message);
});

function readOrRefuse(text, dimensions) {
  try {
    return readStarts(text, dimensions);
  } catch (error) {
    if (error instanceof DataError) return readStarts('0', 1);
    throw error;
  }
}

test('gives whole starts or a DataError for any text', () => {
  const unit = fc.constantFrom(...'0123456789,.;- \n\t()[]|=exv', 'p', 'and');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 25 }), fc.constantFrom(1, 2), (text, dimensions) => {
      const readings = readOrRefuse(text, dimensions);
      expect(readings.length).toBeGreaterThan(0);
      for (const { startPositions } of readings) expect(startPositions[0][0]).toBeTypeOf('number');
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('reads the commas in a field so that the count of numbers fits', () => {
  expect(readPoint('1,5', 1)).toEqual([1.5]);
  expect(readPoint('1,5', 2)).toEqual([1, 5]);
  expect(readPoint('(1,5; 2)', 2)).toEqual([1.5, 2]);
  expect(readPoint('1,5,2', 2)).toBeUndefined();
});
