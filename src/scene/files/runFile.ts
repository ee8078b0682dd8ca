import { checkScene, isRecord } from '../checkScene.ts';
import { settingsOf } from '../link/link.ts';
import type { Scene } from '../scene.ts';
import { FileError } from './decode.ts';

const RUN_FORMAT = 'pso-lab-run';
const VERSION = 1;

export function writeRunFile(scene: Scene): string {
  const file = {
    format: RUN_FORMAT,
    version: VERSION,
    settings: settingsOf(scene),
    changes: scene.run.changes,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** The object in one of the lab's JSON files, if it is of this format and a known version. */
export function readJson(text: string, format: string, version: number): Record<string, unknown> {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw new FileError(`It is not valid JSON (${(error as Error).message.slice(0, 120)}).`);
  }
  if (!isRecord(file) || file.format !== format)
    throw new FileError(`It lacks "format": "${format}".`);
  if (file.version !== version) {
    const found = JSON.stringify(file.version)?.slice(0, 20) ?? 'missing';
    throw new FileError(`Its version is ${found}, and this PSO Lab reads version ${version}.`);
  }
  return file;
}

/** Unlike a link, a stored scene is opened whole or not at all. */
export function wholeScene(settings: unknown, changes: unknown = []): Scene {
  if (!isRecord(settings)) throw new FileError('Its "settings" must be an object.');
  if (!Array.isArray(changes)) throw new FileError('Its "changes" must be a list.');
  const { scene, errors } = checkScene(settings, changes);
  if (errors.length > 0) throw new FileError(errors[0]);
  return scene;
}

export function readRunFile(text: string): Scene {
  const { settings, changes } = readJson(text, RUN_FORMAT, VERSION);
  return wholeScene(settings, changes);
}
