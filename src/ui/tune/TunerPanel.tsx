import type { ReactNode } from 'react';
import { FRESH_SEEDS, type Tuning } from '../../experiments/tune/metaOptimize.ts';
import { measureOf, usesErrors, type Plan } from '../../experiments/tune/plan.ts';
import { TUNER_STEPS } from '../../experiments/tune/tuners.ts';
import { formatNumber } from '../../render/format.ts';
import { sceneOf } from '../../scene/scene.ts';
import { useLab, useLabState, useShows } from '../context.ts';
import { Button } from '../controls/Button.tsx';

const CHOICES = [
  [
    'lus',
    'Tune with LUS',
    'Local unimodal sampling: try a spot near the best, and narrow the range after each failure.',
  ],
  ['pso', 'Tune with PSO', 'A small swarm flies over the map.'],
] as const;

function Standings({
  plan,
  tuning: { standings, verdicts },
}: {
  plan: Plan;
  tuning: Tuning;
}): ReactNode {
  const lab = useLab();
  const [winner] = standings;
  const figure = (cost: number): string =>
    formatNumber(measureOf(plan, cost), usesErrors(plan) ? 2 : 4);
  return (
    <>
      <p>
        <b>The winner:</b>{' '}
        {plan.axes
          .map(({ name, keys }) => `${name} ${formatNumber(Number(winner.choice[keys[0]]))}`)
          .join(', ')}
      </p>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{usesErrors(plan) ? 'Error' : 'Score'} on</th>
            <th scope="col">the {plan.seeds.length} tuning seeds</th>
            <th scope="col">{FRESH_SEEDS} fresh seeds</th>
          </tr>
        </thead>
        <tbody>
          {standings.map(({ name, tunedCost, freshCost }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{figure(tunedCost)}</td>
              <td>{figure(freshCost)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {winner.freshCost > winner.tunedCost
          ? 'Trust the fresh seeds. The tuning seeds flatter the winner, which was picked for doing well on them: that gap, large or small, is overfitting.'
          : 'The winner does as well on fresh seeds, so there is no sign of overfitting.'}
      </p>
      <ul aria-label="Verdicts on fresh seeds" aria-live="polite">
        {verdicts
          .filter(({ pair }) => pair.includes(0))
          .map(({ sentence, isClear }) => (
            <li key={sentence} data-clear={isClear}>
              {sentence}
            </li>
          ))}
      </ul>
      <div className="row">
        <Button
          label="Watch the winner"
          onClick={() =>
            lab.visit(
              'explore',
              sceneOf({ ...plan.trials[0].settings, ...winner.choice, autoplay: true, speed: 8 }),
            )
          }
        />
      </div>
    </>
  );
}

export function TunerPanel({ plan, tuning }: { plan: Plan; tuning: Tuning | null }): ReactNode {
  const lab = useLab();
  const tuner = useLabState((state) => state.page.tuner);
  const canChoose = useShows()('tuner');
  if (!canChoose && tuner === 'none') return null;
  return (
    <div className="stack verdicts">
      <h2>Let an optimizer tune it</h2>
      <p className="note">
        The map is itself a landscape. An outer optimizer gets {TUNER_STEPS} tries at it, and its
        winner is then measured again on seeds that it has never met.
      </p>
      {canChoose && (
        <div className="row">
          {CHOICES.map(([id, label, about]) => (
            <Button
              key={id}
              label={label}
              title={about}
              aria-pressed={tuner === id}
              onClick={() =>
                void lab.set(tuner === id ? { tuner: 'none' } : { tuner: id, autorun: true })
              }
            />
          ))}
        </div>
      )}
      {tuning && tuning.standings.length > 0 && <Standings plan={plan} tuning={tuning} />}
    </div>
  );
}
