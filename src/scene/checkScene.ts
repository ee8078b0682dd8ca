import { ErrorList } from './errorPolicy.ts';
import { buildScene, type ParsedScene } from './scene.ts';

/** Keeps whatever is valid, and reports the rest after any `errors` that are known already. */
export function checkScene(
  settings: unknown,
  changes: unknown,
  errors = new ErrorList(),
): ParsedScene {
  const scene = buildScene(settings, changes, errors);
  return { scene, errors: errors.messages };
}
