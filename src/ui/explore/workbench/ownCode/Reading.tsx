import type { ReactNode } from 'react';
import type { Verdict } from '../../../../analysis/ownCode/verdict.ts';
import { possibleDimensions } from '../../../../catalogue/recording/readRecording.ts';
import {
  hasValues,
  lastIteration,
  type Recording,
} from '../../../../catalogue/recording/recording.ts';
import { showRecording } from '../../../../lab/ownCode.ts';
import { orNotify } from '../../../../lab/orNotify.ts';
import { msg, type Message } from '../../../../locales/message.ts';
import { useLab, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { describeValues } from './verdictTexts.ts';

const MAX_HEADINGS_SHOWN = 6;

function listed(headings: readonly string[]): string {
  const names = [...new Set(headings)].map((heading) => heading.slice(0, 20));
  return names.length > MAX_HEADINGS_SHOWN
    ? `${names.slice(0, MAX_HEADINGS_SHOWN - 1).join(', ')} … ${names.at(-1)}`
    : names.join(', ');
}

function describeReading(recording: Recording, verdict: Verdict | null): Message[] {
  const { particles, dimensions, iterationLabels: labels, headings, unusedHeadings } = recording;
  const last = lastIteration(recording);
  const sentences = [
    msg(
      'Read as {particles, plural, one {# particle} other {# particles}} in {dimensions}-D, with {last, plural, one {# iteration} other {# iterations}} after the start.',
      { particles, dimensions, last },
    ),
    labels.at(-1) !== last &&
      msg('The lab counts from 0: your iterations {first} to {final} are its 0 to {last}.', {
        first: labels[0],
        final: labels.at(-1)!,
        last,
      }),
    headings.length > 0
      ? msg('Coordinates: {headings}.', { headings: listed(headings.slice(0, dimensions)) })
      : hasValues(recording)
        ? msg('The last column is f.')
        : msg('The last column is a coordinate.'),
    unusedHeadings.length > 0 && msg('Not used: {headings}.', { headings: listed(unusedHeadings) }),
    recording.isCutShort && msg('The table breaks off, so its last iteration is left out.'),
    verdict && describeValues(verdict),
    verdict !== null &&
      verdict.checkedUntil > 0 &&
      verdict.checkedUntil < last &&
      msg('The moves are checked up to iteration {iteration, number}.', {
        iteration: verdict.checkedUntil,
      }),
  ];
  return sentences.filter((sentence) => typeof sentence === 'object' && sentence !== null);
}

/** How the table was read, with the other reading on offer where it has two. */
export function Reading({
  recording,
  verdict,
}: {
  recording: Recording;
  verdict: Verdict | null;
}): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const other = possibleDimensions(recording).find((count) => count !== recording.dimensions);
  const reread = (): void =>
    orNotify(lab, () => showRecording(lab, lab.run.engine.settings.data!, other!));
  return (
    <div className="reading">
      <p className="note">
        {describeReading(recording, verdict)
          .map((sentence) => t(sentence))
          .join(' ')}
      </p>
      {other !== undefined && verdict?.values !== 'same' && (
        <Button
          appearance="quiet"
          label={
            hasValues(recording)
              ? t('Read the last column as a coordinate')
              : t('Read the last column as f')
          }
          onClick={reread}
        />
      )}
    </div>
  );
}
