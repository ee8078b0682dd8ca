import { algorithmById } from '../catalogue/algorithms/list.ts';
import { problemFor } from '../catalogue/problems/problemFor.ts';
import { topologyById } from '../catalogue/topologies/list.ts';
import { Engine, type Parts } from '../core/Engine.ts';
import { Landscape } from '../core/Landscape.ts';
import type { Settings } from './settings/all.ts';

/** Looks up in the catalogue what the settings name. */
export const partsFor = (settings: Settings, problem = problemFor(settings)): Parts => ({
  problem,
  algorithm: algorithmById(settings.algorithm),
  topology: topologyById(settings.topology),
});

export const startEngine = (settings: Settings, problem = problemFor(settings)): Engine<Settings> =>
  Engine.start(settings, partsFor(settings, problem));

export const landscapeFor = (settings: Settings): Landscape =>
  new Landscape(settings, problemFor(settings));
