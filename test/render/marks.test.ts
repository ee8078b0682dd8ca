import { expect, test } from 'vitest';
import { followingView } from '../../src/render/Camera.ts';
import { StillPlot } from '../../src/render/figure/StillPlot.ts';
import { LIGHT } from '../../src/render/palette.ts';
import { shownPositions } from '../../src/render/picture.ts';
import { centreOf, readAxes, record } from './support/recording.ts';
import { boxOf, THEME, pictureAt } from './support/scenes.ts';

const plotOf = (picture) =>
  record((pen) => new StillPlot().draw(pen, picture, boxOf(300, 340), THEME));
const near = (point) => point.map((value) => expect.closeTo(value, 0));

test('a gliding particle has come its share of the way', () => {
  const picture = pictureAt('particles=1');
  picture.engine.state.position.set([4, 0]);
  const glide = { from: { ...picture.engine.state, position: [0, 2] }, progress: 0.25 };
  expect([...shownPositions({ ...picture, glide })]).toEqual([1, 1.5]);
});

test('the memory that is stale is the one struck through', () => {
  const picture = { ...pictureAt('problem=booth&particles=4'), stale: new Set([2]) };
  const drawn = plotOf(picture);
  const struck = drawn.find(({ style }) => style.stroke === LIGHT.warning);
  expect(centreOf(struck)).toEqual(
    near(readAxes(drawn)([...picture.engine.state.bestPosition.subarray(4, 6)])),
  );
});

test.each([-3, 3])(
  'following keeps a best at %i in view, though the swarm is elsewhere',
  (place) => {
    const { engine, axes } = pictureAt('problem=booth');
    engine.state.position.fill(0);
    engine.state.recordPosition.fill(place);
    const [left, right, bottom, top] = followingView(engine, axes);
    expect([left < place, place < right, bottom < place, place < top]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  },
);

test('zoomed out, the walls lie at the bounds', () => {
  const drawn = plotOf(pictureAt('problem=booth&zoom=-15,45,-40,20'));
  const walls = drawn.find(({ style }) => style.dash);
  expect(walls.points).toEqual(
    [
      [-10, 10],
      [10, 10],
      [10, -10],
      [-10, -10],
    ].map((corner) => near(readAxes(drawn)(corner))),
  );
});

test('on a map of the earth, east is to the right and north is up', () => {
  const data = encodeURIComponent('lat,lon\n0,0\n0,10\n5,0\n3,3');
  const [origin, east, north] = plotOf(pictureAt(`problem=tsp&data=${data}`))
    .filter(({ kind }) => kind === 'circle')
    .map(centreOf);
  expect([east[1], north[0]]).toEqual(near([origin[1], origin[0]]));
  expect((east[0] - origin[0]) / (origin[1] - north[1])).toBeCloseTo(2, 1);
});
