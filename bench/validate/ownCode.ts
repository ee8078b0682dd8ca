// The check of a student's program, on independent programs that are correct or have one slip.

type Outcome = 'named' | 'noticed' | 'cleared' | 'cannot tell' | 'false alarm';

interface Cases {
  KINDS: Record<string, { expected?: string }>;
  outcomeOf(kind: string, seed: number, isPlain: boolean): { outcome: Outcome };
}

/** The check was developed on seeds below 10,000. */
const FIRST_SEED = 10_001;
const RUNS = { correct: 200, faulty: 60, plain: 40 };
const CASES = new URL('../../test/support/students/cases.ts', import.meta.url);

export async function printOwnCode(): Promise<void> {
  const { KINDS, outcomeOf }: Cases = await import(CASES.href);
  function tally(kind: string, runs: number, isPlain: boolean): (outcome: Outcome) => number {
    const outcomes = Array.from(
      { length: runs },
      (_, k) => outcomeOf(kind, FIRST_SEED + k, isPlain).outcome,
    );
    return (wanted) => outcomes.filter((outcome) => outcome === wanted).length;
  }
  const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  const percent = (count: number, runs: number): string => `${Math.round((100 * count) / runs)}%`;
  const kinds = Object.keys(KINDS);

  console.log('\n### Correct programs\n');
  printRow('Program', 'Runs', 'Follows the rule', 'Cannot tell', 'False alarms');
  console.log(`|${'---|'.repeat(5)}`);
  for (const kind of kinds.filter((name) => !KINDS[name].expected)) {
    const count = tally(kind, RUNS.correct, false);
    const shares = (['cleared', 'cannot tell'] as const).map((one) =>
      percent(count(one), RUNS.correct),
    );
    printRow(kind, RUNS.correct, ...shares, count('false alarm'));
    if (count('false alarm') > 0) process.exitCode = 1;
  }

  console.log(
    `\n### Programs with a slip: ${RUNS.plain} plain ones, and ${RUNS.faulty} of any sort\n`,
  );
  printRow(
    'Slip',
    'Plain: named',
    'Any: named',
    'Only noticed',
    'Cannot tell',
    'Missed',
    'Misnamed, of both',
  );
  console.log(`|${'---|'.repeat(7)}`);
  for (const kind of kinds.filter((name) => KINDS[name].expected)) {
    const [plain, any] = [tally(kind, RUNS.plain, true), tally(kind, RUNS.faulty, false)];
    const shares = (['named', 'noticed', 'cannot tell', 'cleared'] as const).map((one) =>
      percent(any(one), RUNS.faulty),
    );
    printRow(
      kind,
      percent(plain('named'), RUNS.plain),
      ...shares,
      plain('false alarm') + any('false alarm'),
    );
  }
}
