import { ofKind } from '../../../core/problem.ts';
import { useState, type ReactNode } from 'react';
import { writeItems } from '../../../catalogue/problems/bits/items.ts';
import { writeCities } from '../../../catalogue/problems/tours/cityFiles.ts';
import { editOrNotify } from '../../../lab/edits.ts';
import { openFile, openPasted } from '../../../lab/openFile.ts';
import { useLab, useLabState } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { FileButton } from '../../controls/FileButton.tsx';

const Fault = ({ text }: { text: string | null }): ReactNode =>
  text && (
    <p className="fault" role="alert">
      {text}
    </p>
  );

function DataDialog({ noun, onClose }: { noun: string; onClose(): void }): ReactNode {
  const lab = useLab();
  const { problem } = lab.run.engine.landscape;
  const [text, setText] = useState(() =>
    problem.kind === 'tour'
      ? writeCities(problem.atlas)
      : writeItems(ofKind('binary', problem).knapsack!),
  );
  const [fault, setFault] = useState<string | null>(null);
  function apply(): void {
    const reason = openPasted(lab, text);
    if (reason) setFault(reason);
    else onClose();
  }
  return (
    <Dialog title={`Edit or paste ${noun}`} onClose={onClose}>
      <div className="stack">
        <p className="note">
          {problem.kind === 'tour'
            ? 'Columns x and y, or lat and lon; or a TSPLIB file. Up to 2,000 cities.'
            : 'Columns weight and value, and perhaps a row for the capacity. Up to 10,000 items.'}
        </p>
        <textarea
          className="field code"
          aria-label={`The ${noun}`}
          rows={14}
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Fault text={fault} />
        <div className="row">
          <Button appearance="primary" label={`Use these ${noun}`} onClick={apply} />
        </div>
      </div>
    </Dialog>
  );
}

export default function DataPicker(): ReactNode {
  const lab = useLab();
  const noun = useLabState(() =>
    lab.run.engine.landscape.problem.kind === 'tour' ? 'cities' : 'items',
  );
  const ownCount = useLabState(({ settings }) =>
    settings.data === null ? null : settings.dimensions,
  );
  const [isEditing, setEditing] = useState(false);
  const [fault, setFault] = useState<string | null>(null);
  return (
    <div className="stack">
      <div className="row">
        <FileButton
          label="Open a file…"
          accept=".csv,.tsv,.txt,.tsp"
          onFile={(file) => void openFile(lab, file).then(setFault)}
        />
        <Button label="Edit or paste…" aria-haspopup="dialog" onClick={() => setEditing(true)} />
      </div>
      <Fault text={fault} />
      {noun === 'cities' && (
        <p className="note">On the map, click to add or remove a city, or drag one.</p>
      )}
      {ownCount !== null && (
        <div className="row">
          <span className="note">
            Your own {ownCount} {noun}.
          </span>
          <Button label="Use an example" onClick={() => editOrNotify(lab, { data: undefined })} />
        </div>
      )}
      {isEditing && <DataDialog noun={noun} onClose={() => setEditing(false)} />}
    </div>
  );
}
