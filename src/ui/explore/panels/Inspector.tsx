import { useId, type ReactNode } from 'react';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { termsOf } from '../../../analysis/nextMove.ts';
import { spread } from '../../../core/math/vectors.ts';
import { SettingsError } from '../../../core/settings/SettingsError.ts';
import { perDimension, type PerDimension } from '../../../core/settings/valueTypes.ts';
import { formatNumber } from '../../../render/format.ts';
import { selectNext } from '../../../lab/viewing.ts';
import { useLab, useLabState } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Help } from '../../controls/Help.tsx';
import { ValueField } from '../../controls/ValueField.tsx';
import { BitInspector } from '../problemViews/BitInspector.tsx';
import { OperatorInspector } from '../problemViews/OperatorInspector.tsx';
import { MoveTable } from './MoveTable.tsx';
import { Pseudocode } from './Pseudocode.tsx';

const MAX_LISTED_INFORMANTS = 8;

/** The keyboard's way of dragging a particle. */
function MoveToField({ particle, position }: { particle: number; position: number[] }): ReactNode {
  const lab = useLab();
  const id = useId();
  function moveTo(typed: PerDimension): void {
    const { landscape, dimensions } = lab.run.engine;
    const place = spread(typed, dimensions);
    if (place.length !== dimensions || !landscape.contains(place)) {
      throw new SettingsError('The position', typed, `${dimensions} numbers inside the box`);
    }
    lab.place(particle, Array.from(place));
  }
  return (
    <div className="control" data-screen-only>
      <label htmlFor={id}>Drag it, or move it to</label>
      <ValueField
        id={id}
        type={perDimension}
        value={position.map((x) => Number(x.toPrecision(3)))}
        onChange={moveTo}
      />
    </div>
  );
}

function informantsInWords(informants: number[], particle: number, size: number): string {
  const others = informants.filter((other) => other !== particle);
  if (others.length === 0) return 'Hears only itself.';
  if (others.length === size - 1) return 'Hears everyone.';
  return others.length > MAX_LISTED_INFORMANTS
    ? `Hears ${others.length} others.`
    : `Hears ${others.join(', ')} (ringed).`;
}

export default function Inspector(): ReactNode {
  const lab = useLab();
  const helpId = useId();
  const { selected, move, size, isFinished } = useLabState((state) => state.readout);
  const { algorithm, dimensions } = useLabState((state) => state.settings);
  const axes = useLabState((state) => state.page.axes);
  const hasNetwork = useLabState((state) => !state.unused.includes('network'));
  const walk = useLabState((state) => state.walk);
  const { terms, solves, operators, factors } = algorithmById(algorithm);
  const walkButton = !solves && (
    <Button
      label="Walk through"
      title="Steps one particle at a time, beside the pseudocode."
      aria-pressed={walk !== null}
      onClick={() => lab.player.setWalking(!walk)}
    />
  );

  if (selected === null) {
    return (
      <div className="panel" data-screen-only>
        <h3>Why did it move there?</h3>
        <p className="note">
          {operators ? 'Pick a particle' : 'Click or tap a particle'} to see its next move, with
          every number behind it.
        </p>
        <div className="row">
          <Button label="Pick one for me" onClick={() => selectNext(lab, 1)} />
          {walkButton}
        </div>
      </div>
    );
  }
  const small = { text: 'never', appearance: 'quiet' } as const;
  return (
    <div className="panel inspector">
      <div className="chart-head">
        <h3>Particle {selected}</h3>
        {!solves && (
          <Help id={helpId} about="the inspector">
            The arrows are the terms, tip to tail, and the dashed circle is where the particle
            lands.
          </Help>
        )}
        <Button
          {...small}
          label="Previous particle"
          icon="left"
          onClick={() => selectNext(lab, -1)}
        />
        <Button {...small} label="Next particle" icon="right" onClick={() => selectNext(lab, 1)} />
        <span className="spacer" />
        {walkButton}
        <Button {...small} label="Stop inspecting" icon="close" onClick={() => lab.select(null)} />
      </div>
      {walk && <Pseudocode line={walk.line} move={move} />}
      {!move && (
        <p className="note">
          {isFinished
            ? 'The run has finished, so there is no next move.'
            : 'It has no turn in the coming iteration.'}
        </p>
      )}
      {move && operators && <OperatorInspector move={move} operators={operators} />}
      {move && solves === 'binary' && <BitInspector move={move} terms={terms} />}
      {move && !operators && solves !== 'binary' && (
        <>
          <MoveTable
            move={move}
            terms={termsOf(algorithmById(algorithm), move)}
            factors={factors}
            shown={dimensions === 1 ? [0] : axes.map((d) => d - 1)}
          />
          <p className="note">
            {move.coefficients &&
              `Other random numbers could send it anywhere in the shaded region. ω is ${formatNumber(move.coefficients.omega, 5)}. `}
            {hasNetwork &&
              informantsInWords(lab.run.engine.network.informants(selected), selected, size)}
          </p>
          {!walk && !solves && <MoveToField particle={selected} position={move.position} />}
        </>
      )}
    </div>
  );
}
