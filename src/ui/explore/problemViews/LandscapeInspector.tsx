import { dropParticle } from '../../../lab/starts.ts';
import { msg, coded } from '../../../locales/message.ts';
import { MoveDetails } from '../panels/MoveDetails.tsx';
import { InspectorFrame } from '../panels/InspectorFrame.tsx';
import { ValueField } from '../../controls/ValueField.tsx';
import { SettingsError } from '../../../core/settings/SettingsError.ts';
import { spread } from '../../../core/math/vectors.ts';
import { type PerDimension, perDimension } from '../../../core/settings/valueTypes.ts';
import { useTranslate, useIsRecorded, useLab, useLabState } from '../../context.ts';
import { useId, type ReactNode } from 'react';

/** The keyboard's way of dragging a particle. */
function MoveToField({ particle, position }: { particle: number; position: number[] }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  function moveTo(typed: PerDimension): void {
    const { landscape, dimensions } = lab.run.engine;
    const place = spread(typed, dimensions);
    if (place.length !== dimensions || !landscape.contains(place)) {
      throw new SettingsError(
        msg('The position'),
        typed,
        coded('expected-position', 'It must be {dimensions} numbers inside the box.', {
          dimensions,
        }),
      );
    }
    dropParticle(lab, particle, Array.from(place));
  }
  return (
    <div className="control" data-screen-only>
      <label htmlFor={id}>{t('Drag it, or move it to')}</label>
      <ValueField
        id={id}
        type={perDimension}
        value={position.map((x) => Number(x.toPrecision(3)))}
        onChange={moveTo}
      />
    </div>
  );
}

export default function LandscapeInspector(): ReactNode {
  const t = useTranslate();
  const isWalking = useLabState((state) => state.walk !== null);
  const isRecorded = useIsRecorded();
  return (
    <InspectorFrame
      canWalk={!isRecorded}
      help={t(
        'The arrows are the terms, tip to tail, and the dashed circle is where the particle lands.',
      )}
    >
      {(move) => (
        <>
          <MoveDetails move={move} />
          {!isWalking && !isRecorded && (
            <MoveToField particle={move.particle} position={move.position} />
          )}
        </>
      )}
    </InspectorFrame>
  );
}
