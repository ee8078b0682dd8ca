import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { resultOf } from '../../../../core/settings/result.ts';
import { openOwnRun } from '../../../../lab/openFile.ts';
import { cancelOpening, openingIn, showRecording, type Opening } from '../../../../lab/ownCode.ts';
import type { Message } from '../../../../locales/message.ts';
import { formatNumber } from '../../../../render/format.ts';
import { useIsRecorded, useLab, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { ErrorText } from '../../../controls/ErrorText.tsx';
import { FileButton } from '../../../controls/FileButton.tsx';
import { keepFocusInLab } from '../focus.ts';
import { EXAMPLE_SETTINGS, exampleTable } from './example.ts';
import { PasteDialog } from './PasteDialog.tsx';
import { RecipeDialog } from './RecipeDialog.tsx';

const MAX_NUMBERS_SHOWN = 4;

function LastColumnQuestion({ text, table }: NonNullable<Opening['unclear']>): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const root = useRef<HTMLFieldSetElement>(null);
  const [error, setError] = useState<Message | null>(null);
  useEffect(() => root.current!.querySelector('button')!.focus(), []);
  const { width, numbers } = table;
  const ending = Array.from(numbers.subarray(Math.max(0, width - MAX_NUMBERS_SHOWN), width));
  function answer(dimensions: number, press: MouseEvent): void {
    keepFocusInLab(press);
    setError(resultOf(() => showRecording(lab, text, dimensions)).error?.description ?? null);
  }
  return (
    <fieldset ref={root} className="finding">
      <legend>{t('What is the last column of your table?')}</legend>
      <p className="note">
        {t('Its first row ends with {numbers}.', {
          numbers: ending.map((number) => formatNumber(number)).join('; '),
        })}
      </p>
      <div className="row">
        <Button
          label={t('The value f ({count}-D)', { count: width - 1 })}
          onClick={(event) => answer(width - 1, event)}
        />
        <Button
          label={t('A coordinate ({count}-D)', { count: width })}
          onClick={(event) => answer(width, event)}
        />
        <Button appearance="quiet" label={t('Cancel')} onClick={() => cancelOpening(lab)} />
      </div>
      <ErrorText error={error} />
    </fieldset>
  );
}

/** The ways to bring in the run of one's own program. */
export function OwnCode(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const isOpen = useIsRecorded();
  const { share, unclear } = useStore(openingIn(lab));
  const [dialog, setDialog] = useState<'paste' | 'recipe' | null>(null);
  const [error, setError] = useState<Message | null>(null);
  const close = (): void => setDialog(null);
  return (
    <section className="own-code stack" aria-label={t('Your own code')}>
      {!isOpen && (
        <p className="note">
          {t('Wrote a swarm yourself? Watch it here, and have its moves checked against the rule.')}
        </p>
      )}
      {unclear && <LastColumnQuestion {...unclear} />}
      <FileButton
        label={isOpen ? t('Open another run…') : t('Open a run of your own code…')}
        accept=".csv,.tsv,.txt,.dat,.log,.out,.json"
        onFile={(file) => void openOwnRun(lab, file).then(setError)}
      />
      {share !== null && (
        <div className="row">
          <progress aria-label={t('Reading the table')} value={share} />
          <Button label={t('Cancel')} onClick={() => cancelOpening(lab)} />
        </div>
      )}
      <ErrorText error={error} />
      <div className="row links">
        <Button
          appearance="quiet"
          label={t('How to write it…')}
          aria-haspopup="dialog"
          onClick={() => setDialog('recipe')}
        />
        <Button
          appearance="quiet"
          label={t('Paste…')}
          aria-haspopup="dialog"
          onClick={() => setDialog('paste')}
        />
        {!isOpen && (
          <Button
            appearance="quiet"
            label={t('Try an example')}
            onClick={(event) => {
              keepFocusInLab(event);
              showRecording(lab, exampleTable(), 2, EXAMPLE_SETTINGS);
            }}
          />
        )}
      </div>
      {dialog === 'paste' && <PasteDialog onClose={close} />}
      {dialog === 'recipe' && <RecipeDialog onClose={close} />}
    </section>
  );
}
