import { within, type Task } from '../core/task.ts';
import { copyState } from '../core/state.ts';
import { paintFigure } from '../render/figure/figure.ts';
import { GifWriter } from '../render/figure/GifWriter.ts';
import { nameOfRun } from '../render/figure/describeRun.ts';
import { StillPlot } from '../render/figure/StillPlot.ts';

import { corners } from '../render/pen.ts';
import { MAX_SMOOTH_MARKS, type Theme, type Picture } from '../render/picture.ts';
import { Lab } from '../lab/Lab.ts';
import { playbackOf } from '../scene/settings/resolve.ts';
import type { Scene } from '../scene/scene.ts';

const SIZE = { width: 640, height: 620 };
const MAX_FRAMES = 160;
const MAX_FRAMES_PER_ITERATION = 4;
const FRAME_MS = 60;
const PAUSE_MS = 1200;
/** An animation of a run that has hardly begun looks this far ahead. */
const MIN_ITERATIONS = 40;

/** A recording is shown whole. */
export const animationEnd = ({ run, page }: Scene): number =>
  playbackOf(run.settings)?.settles(run.settings).maxIterations ??
  Math.max(page.iteration ?? 0, MIN_ITERATIONS);

/** Replays the scene from its start as a GIF. A short run glides; a long one skips iterations. */
export function* animate(scene: Scene, theme: Theme): Task<Blob> {
  const end = animationEnd(scene);
  const lab = new Lab({
    scene: { ...scene, page: { ...scene.page, iteration: 0, autoplay: false } },
    errors: [],
  });
  // It is only asked for pictures, and so needs no frames or timers of its own.
  lab.dispose();
  const { run, player } = lab;
  yield* within(player.goTo(0), 0, 0);
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const plot = new StillPlot(true);
  const title = scene.page.title || theme.t(nameOfRun(run.engine));

  function frameOf(picture: Picture): ImageData {
    paintFigure(
      {
        ...SIZE,
        title,
        draw(pen) {
          pen.polygon(corners({ left: 0, top: 0, ...SIZE }), { fill: theme.palette.paper });
          pen.text(title.length > 52 ? `${title.slice(0, 51)}…` : title, [16, 20], {
            fill: theme.palette.ink,
            size: 16,
            bold: true,
          });
          pen.text(
            theme.t('Iteration {iteration, number}', { iteration: run.iteration }),
            [SIZE.width - 16, 20],
            {
              fill: theme.palette.muted,
              size: 14,
              align: 'end',
            },
          );
          plot.draw(
            pen,
            picture,
            { left: 0, top: 36, width: SIZE.width, height: SIZE.height - 40 },
            theme,
          );
        },
      },
      1,
      canvas,
    );
    return context.getImageData(0, 0, SIZE.width, SIZE.height);
  }

  const first = frameOf(player.picture());
  const gif = new GifWriter(first);
  const stride = Math.ceil(end / MAX_FRAMES);
  const glides = run.engine.size <= MAX_SMOOTH_MARKS;
  const parts = glides
    ? Math.max(1, Math.min(MAX_FRAMES_PER_ITERATION, Math.floor(MAX_FRAMES / end)))
    : 1;
  gif.add(first, PAUSE_MS / 2);
  let { renumberings } = run.engine;
  for (let from = copyState(run.engine.state); run.iteration < end && !run.engine.finished();) {
    yield* within(player.goTo(run.iteration + 1), run.iteration / end, 1 / end);
    const isRenumbered = run.engine.renumberings !== renumberings;
    renumberings = run.engine.renumberings;
    const isLast = run.iteration === end || run.engine.finished() !== null;
    for (let part = 1; part <= parts && (isLast || run.iteration % stride === 0); part++) {
      const glide = part < parts && !isRenumbered ? { from, progress: part / parts } : null;
      const picture = player.picture();
      gif.add(
        frameOf(glide ? { ...picture, glide, move: null } : picture),
        isLast && part === parts ? PAUSE_MS : FRAME_MS,
      );
      yield run.iteration / end;
    }
    if (parts > 1) from = copyState(run.engine.state);
    yield run.iteration / end;
  }
  return gif.finish();
}
