import { startBefore } from '../../../../scene/timeline/iterationMoves.ts';
import { useWaitingFocus } from '../../workbench/focus.ts';
import { msg } from '../../../../locales/message.ts';
import { Sentence } from '../../../Sentence.tsx';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { flatTable } from '../../../../export/iterationTable.ts';
import type { RunRecord } from '../../../../scene/timeline/record.ts';
import { useAlgorithm, useLab, useLabState, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { CopyTable } from '../../../controls/CopyTable.tsx';
import { PageControl } from '../../../controls/PageControl.tsx';
import { Givens } from './Givens.tsx';
import { IterationTable, type Answers } from './IterationTable.tsx';
import { IMPROVES } from './MoveRow.tsx';
import { MAX_COORDINATES, useIterations } from './useIterations.ts';

/** What has been typed outlasts a look at another panel, or a step back, but not a change of the run. */
const typedFor = new WeakMap<RunRecord, Answers[]>();

function answersFor(record: RunRecord, iteration: number): Answers {
  if (!typedFor.has(record)) typedFor.set(record, []);
  return (typedFor.get(record)![iteration] ??= {});
}

/** Every particle's move in each iteration, as an exam asks for it. */
export default function TablePanel(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const list = useRef<HTMLDivElement>(null);
  const root = useRef<HTMLDivElement>(null);
  useWaitingFocus(root, '[data-next]');
  // A recording has no rule to work from.
  const hasRule = useAlgorithm().terms.length > 0;
  const isTrying = useLabState((state) => state.page.tryFirst) && hasRule;
  const present = useLabState((state) => state.readout.iteration);
  const isFinished = useLabState((state) => state.readout.isFinished);
  const { particles, dimensions } = useLabState((state) => state.settings);
  const { record, listed, maxMoves } = useIterations(isTrying || present === 0 ? 1 : 0);
  const all = useMemo(
    () => (listed?.[0]?.iteration === 1 ? [startBefore(listed[0]), ...listed] : (listed ?? [])),
    [listed],
  );
  const done = all.filter(({ iteration }) => iteration <= present);
  const shown = isTrying ? all : done;
  const latest = shown.at(-1)?.iteration;

  useEffect(() => {
    const newest = list.current!.lastElementChild as HTMLElement | null;
    list.current!.scrollTop = newest?.offsetTop ?? 0;
  }, [latest]);

  return (
    <div className="panel by-hand" ref={root}>
      <div className="row" data-screen-only>
        {hasRule && <PageControl id="tryFirst" />}
        <span className="spacer" />
        <CopyTable rows={done.length > 0 ? () => flatTable(done, MAX_COORDINATES, t) : null} />
        <Button label={t('Print')} onClick={() => window.print()} />
      </div>
      <Givens />
      <div className="iterations" ref={list}>
        {!listed && <progress aria-label={t('Working out the moves')} />}
        {shown[0]?.iteration > 1 && (
          <p className="note">{t('Go back on the timeline for earlier iterations.')}</p>
        )}
        {shown.map((now, k) => {
          const isAsked = now.iteration > present;
          return (
            <IterationTable
              key={`${now.iteration} ${isAsked}`}
              now={now}
              before={isAsked && present > 0 ? shown[k - 1] : undefined}
              answers={isAsked ? answersFor(record, now.iteration) : undefined}
            />
          );
        })}
      </div>
      {(particles > maxMoves || dimensions > MAX_COORDINATES) && (
        <p className="note">
          {t(
            'The table holds the first {particles} particles and {coordinates} coordinates. Share has a file with all of them.',
            {
              particles: Math.min(particles, maxMoves),
              coordinates: Math.min(dimensions, MAX_COORDINATES),
            },
          )}
        </p>
      )}
      <div className="row">
        <Button
          icon="step"
          data-next
          label={t(isTrying ? 'Show the answers, and go on' : 'Next iteration')}
          unavailable={isFinished}
          onClick={() => lab.player.step()}
        />
        {present > 0 && (
          <span className="note">
            <Sentence
              message={msg('{mark} marks a new personal best.')}
              parts={{
                mark: (
                  <span className="term" data-role="own">
                    {IMPROVES}
                  </span>
                ),
              }}
            />
          </span>
        )}
      </div>
    </div>
  );
}
