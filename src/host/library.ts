// The library. Whatever is exported here is promised to keep working.

export { SettingsError } from '../core/settings/SettingsError.ts';
export { catalogue } from './library/catalogue.ts';
export { createProblem, type Problem } from './library/createProblem.ts';
export { createSwarm } from './library/createSwarm.ts';
export { stability } from './library/stability.ts';
export type { Stability } from '../analysis/stability.ts';
export type { Solution } from '../core/Landscape.ts';
export type { Coefficients } from '../core/move.ts';
export type { GivenSettings, Settings } from '../scene/settings/all.ts';
export type { Particle, SwarmHandle as Swarm } from './SwarmHandle.ts';
