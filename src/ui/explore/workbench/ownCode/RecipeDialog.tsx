import { useState, type ReactNode } from 'react';
import { msg, verbatim } from '../../../../locales/message.ts';
import { useTranslate } from '../../../context.ts';
import { Dialog } from '../../../controls/Dialog.tsx';
import { Tabs } from '../../../controls/Tabs.tsx';
import { CopyBox } from '../../../share/CopyBox.tsx';

const IN_CODE = msg(
  'The first line goes before your loop, the second at the top of it, before the particles move, and the third after it. X holds a row for each particle, f is your function, and t counts the iterations.',
);

/** docs/own-code.md has the same lines. */
export const RECIPES = [
  {
    id: 'python',
    name: verbatim('Python'),
    about: IN_CODE,
    lines: [
      'log = open("run.csv", "w")',
      'for i, x in enumerate(X): print(t, i, *x, f(x), sep=",", file=log)',
      'log.close()',
    ],
  },
  {
    id: 'matlab',
    name: verbatim('MATLAB'),
    about: IN_CODE,
    lines: [
      'rows = [];',
      'for i = 1:size(X, 1), rows(end+1, :) = [t, i, X(i, :), f(X(i, :))]; end',
      "writematrix(rows, 'run.csv')",
    ],
  },
  {
    id: 'spreadsheet',
    name: msg('Spreadsheet'),
    about: msg(
      'Head the columns like this, with a row for each particle in each iteration, from the start on. Other columns may stay. Show at least four decimals, and then copy the cells or save them as CSV.',
    ),
    lines: ['iteration\tparticle\tx\ty\tf', '0\t1\t1.5\t-2\t6.25', '0\t2\t-3\t0.5\t9.25'],
  },
] as const;

export function RecipeDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslate();
  const [id, setId] = useState<(typeof RECIPES)[number]['id']>('python');
  const { about, lines } = RECIPES.find((recipe) => recipe.id === id)!;
  return (
    <Dialog title={t('Record a run of your own code')} isWide onClose={onClose}>
      <Tabs label={t('Language')} options={RECIPES} value={id} onChange={(next) => setId(next)}>
        <div className="stack recipe">
          <p>{t(about)}</p>
          <CopyBox
            label={t('Three lines')}
            copyLabel={t('Copy the lines')}
            text={lines.join('\n')}
          />
          <p className="note">
            {t(
              'Then drop the file on the lab. It can have up to 5 MB, and it stays on your computer.',
            )}
          </p>
        </div>
      </Tabs>
    </Dialog>
  );
}
