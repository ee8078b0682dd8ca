import { msg } from '../../../../locales/message.ts';
import type { MouseEvent, ReactNode } from 'react';
import type { Doubt, Place, Verdict } from '../../../../analysis/ownCode/verdict.ts';
import type { Recording } from '../../../../catalogue/recording/recording.ts';
import { editOrNotify } from '../../../../lab/edits.ts';
import { useLab, useLabState, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { keepFocusInLab } from '../focus.ts';
import { revealPlot } from './revealPlot.ts';
import {
  describeDoubt,
  describeFinding,
  describeInstability,
  describeSuccess,
  type Remark,
} from './verdictTexts.ts';

function RemarkItem({
  remark,
  tone,
}: {
  remark: Remark;
  tone: 'found' | 'clear' | 'open';
}): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { title, sentences, at, offer } = remark;
  function show({ iteration, particle }: Place, press: MouseEvent): void {
    revealPlot(press.currentTarget);
    lab.player.pause();
    void lab.set({ iteration, inspect: particle });
  }
  return (
    <li className="finding" data-tone={tone}>
      <h3>{t(title)}</h3>
      <p>{sentences.map((sentence) => t(sentence)).join(' ')}</p>
      {(at || offer) && (
        <div className="row">
          {offer && (
            <Button
              label={t(offer.label)}
              onClick={(event) => {
                keepFocusInLab(event);
                editOrNotify(lab, offer.patch);
              }}
            />
          )}
          {at && (
            <Button
              label={t('Go to iteration {iteration, number}', { iteration: at.iteration })}
              onClick={(event) => show(at, event)}
            />
          )}
        </div>
      )}
    </li>
  );
}

const ASK_FOR_CLAIM: Remark = {
  title: msg('First enter your w, c1 and c2'),
  sentences: [msg('Those above are only the usual ones, and the check depends on them.')],
};

/** These doubts leave the coefficients in question. */
const isAboutClaim = ({ kind }: Doubt): boolean =>
  ['other-coefficients', 'other-problem', 'unexplained'].includes(kind);

export function Findings({
  verdict,
  recording,
}: {
  verdict: Verdict;
  recording: Recording;
}): ReactNode {
  const settings = useLabState((state) => state.settings);
  const { findings, doubts, follows } = verdict;
  const { omega, phiP, phiG } = useLab().run.given;
  const lacksClaim = !follows && findings.length === 0 && (omega ?? phiP ?? phiG) === undefined;
  const instability = doubts.some(isAboutClaim) ? null : describeInstability(settings);
  return (
    <ul className="findings">
      {lacksClaim && <RemarkItem tone="open" remark={ASK_FOR_CLAIM} />}
      {findings.map((finding) => (
        <RemarkItem
          key={finding.kind}
          tone="found"
          remark={describeFinding(finding, recording, settings)}
        />
      ))}
      {follows && <RemarkItem tone="clear" remark={describeSuccess(follows)} />}
      {instability && <RemarkItem tone="open" remark={instability} />}
      {doubts
        .filter((doubt) => !lacksClaim || isAboutClaim(doubt))
        .map((doubt) => (
          <RemarkItem key={doubt.kind} tone="open" remark={describeDoubt(doubt, recording)} />
        ))}
    </ul>
  );
}
