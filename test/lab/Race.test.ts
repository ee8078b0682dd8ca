import { expect, test } from 'vitest';
import { Race } from '../../src/lab/Race.ts';
import { start, stateOf, steps } from '../support/engine.ts';
import { openLab } from './support.ts';

const VARIANTS = [{ topology: 'global' }, { topology: 'ring' }];

test('the lanes start alike and keep pace, forwards and back, until stopped', async () => {
  const { lab, player, frames } = openLab({ seed: 5, speed: 100 });
  const race = new Race(lab, VARIANTS);
  const stop = race.follow();
  const states = () => race.lanes.map(({ run }) => stateOf(run.engine));
  const alone = (count) =>
    VARIANTS.map((variant) => stateOf(steps(start({ seed: 5, ...variant }), count)));
  expect(states()[0].state.position).toEqual(states()[1].state.position);
  player.play();
  frames.draw(6);
  expect(states()).toEqual(alone(11));
  player.back();
  frames.draw();
  expect(states()).toEqual(alone(10));
  stop();
  await player.seek(0);
  frames.draw();
  expect(states()).toEqual(alone(10));
});

test.each([{ axes: [3, 4] }, { layers: ['links'] }, { zoom: [0, 1, 0, 1] }, { follow: true }])(
  'the lanes show %j too',
  (page) => {
    const { lab, frames } = openLab({ dimensions: 4, ...page });
    const race = new Race(lab, VARIANTS);
    race.follow();
    frames.draw();
    expect(race.lanes.map(({ store }) => store.getState().page)).toMatchObject([page, page]);
  },
);

test('a swarm that cannot be run is refused by name', () => {
  expect(() => new Race(openLab().lab, [{}, { algorithm: 'binary' }])).toThrow(
    'algorithm cannot be "binary"',
  );
});
