import type { Box, Point } from '../pen.ts';

/** How high the surface stands, as a fraction of its side. */
export const SURFACE_HEIGHT = 0.42;

/** From where the surface is seen, in radians. */
export interface Orbit {
  readonly azimuth: number;
  readonly elevation: number;
}

export const FIRST_ORBIT: Orbit = { azimuth: 0.5, elevation: 0.62 };

/** The view of a block whose east and north run from −½ to ½, and whose height runs from 0 to 1. */
export class Viewpoint {
  readonly cos: number;
  readonly sin: number;
  /** Pixels for one side of the floor. */
  readonly side: number;
  readonly centre: Point;
  /** How many pixels a point rises for one unit of depth, and for one of height. */
  readonly perDepth: number;
  readonly perHeight: number;

  /** The block fits into `box` whichever way it is turned. */
  constructor({ azimuth, elevation }: Orbit, box: Box) {
    const [depthShare, heightShare] = [Math.sin(elevation), SURFACE_HEIGHT * Math.cos(elevation)];
    this.cos = Math.cos(azimuth);
    this.sin = Math.sin(azimuth);
    this.side = Math.min(
      box.width / Math.SQRT2,
      box.height / (Math.SQRT2 * depthShare + heightShare),
    );
    this.centre = [box.left + box.width / 2, box.top + box.height / 2];
    this.perDepth = this.side * depthShare;
    this.perHeight = this.side * heightShare;
  }

  /** How far behind the middle of the floor a place lies. */
  depth(east: number, north: number): number {
    return east * this.sin + north * this.cos;
  }

  pixel(east: number, north: number, height: number): Point {
    return [
      this.centre[0] + this.side * (east * this.cos - north * this.sin),
      this.centre[1] - this.perDepth * this.depth(east, north) - this.perHeight * (height - 0.5),
    ];
  }
}
