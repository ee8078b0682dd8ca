import { clamp } from '../../core/math/vectors.ts';
import { Camera, type FrameInfo } from '../Camera.ts';
import { canvasPen, freshContext, type Size } from '../canvas.ts';
import { sliceOf } from '../landscape/slice.ts';
import type { Point } from '../pen.ts';
import { MAX_SMOOTH_MARKS, shownPositions, type Theme, type Picture } from '../picture.ts';
import { Refiner } from '../Refiner.ts';
import { drawSwarm } from '../swarm/marks.ts';
import { PixelCloud } from '../swarm/PixelCloud.ts';
import { nearestParticle, type Projection } from '../swarm/projection.ts';
import { FIRST_ORBIT } from './orbit.ts';
import {
  drawSurface,
  ontoSurface,
  paintSurface,
  sameSurface,
  type SurfaceRequest,
  type PaintedSurface,
} from './paintSurface.ts';

/** The landscape in relief, on a plain 2-D canvas. Marks behind a hill are faded, so that none is lost. */
export class Surface {
  private orbit = FIRST_ORBIT;
  private readonly camera = new Camera();
  private readonly cloud = new PixelCloud();
  private readonly backdrop = document.createElement('canvas');
  private readonly scenes: Refiner<SurfaceRequest, PaintedSurface> = new Refiner(
    sameSurface,
    (request, draft) => paintSurface(request, draft !== null, this.shown),
  );
  private shown: PaintedSurface | null = null;
  private project: Projection | null = null;

  turn(across: number, down: number): void {
    const { azimuth, elevation } = this.orbit;
    this.orbit = { azimuth: azimuth + across, elevation: clamp(elevation + down, 0.15, 1.5) };
  }

  particleAt(picture: Picture, at: Point, reach: number): number | null {
    const { dimensions } = picture.engine;
    return (
      this.project && nearestParticle(shownPositions(picture), dimensions, this.project, at, reach)
    );
  }

  /** True if it needs another frame. */
  draw(
    canvas: HTMLCanvasElement,
    picture: Picture,
    theme: Theme,
    size: Size,
    frameInfo: FrameInfo,
  ): boolean {
    const { engine, axes } = picture;
    const view = this.camera.update(picture, frameInfo);
    const slice = sliceOf(engine, axes);
    const isPainting = this.scenes.advance(
      { slice, view, orbit: this.orbit, size, theme },
      frameInfo,
    );
    const scene = this.scenes.latest?.result;
    if (scene && scene !== this.shown) {
      this.shown = scene;
      drawSurface(canvasPen(freshContext(this.backdrop, scene.request.size)), scene);
    }
    if (scene?.request.slice.landscape.dimensions !== engine.dimensions) return true;
    const context = freshContext(canvas, size);
    const frame = { left: 0, top: 0, width: size.width, height: size.height };
    const project = (this.project = ontoSurface(scene));
    context.drawImage(this.backdrop, 0, 0, scene.request.size.width, scene.request.size.height);
    if (engine.size > MAX_SMOOTH_MARKS)
      this.cloud.draw(context, picture, { frame, project, flat: null }, theme.palette);
    drawSwarm(canvasPen(context), picture, project, frame, theme);
    return isPainting || this.camera.isMoving;
  }
}
