/** The part of the plane that the plot shows. */
export type Viewport = readonly [left: number, right: number, bottom: number, top: number];

/** The two coordinates that the plot shows, counted from 0. In one dimension, both are 0. */
export type Axes = readonly [across: number, up: number];

export type Layer = 'bests' | 'optimum' | 'trails' | 'velocities' | 'links';
