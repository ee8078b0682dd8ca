import { THROW_ERRORS } from '../errorPolicy.ts';
import { resultOf } from '../../core/settings/result.ts';
import { isRecord } from '../checkSettings.ts';
import { settingsOf } from '../link/link.ts';
import { type Scene, buildScene } from '../scene.ts';
import { FileError } from './FileError.ts';
import { coded } from '../../locales/message.ts';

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
    throw new FileError(
      coded('invalid-json', 'It is not valid JSON ({detail}).', {
        detail: (error as Error).message.slice(0, 120),
      }),
    );
  }
  if (!isRecord(file) || file.format !== format)
    throw new FileError(coded('wrong-format', 'It lacks "format": "{format}".', { format }));
  if (file.version !== version) {
    const found = JSON.stringify(file.version)?.slice(0, 20) ?? '';
    throw new FileError(
      coded(
        'unknown-version',
        found
          ? 'Its version is {found}, and this PSO Lab reads version {version}.'
          : 'Its version is missing, and this PSO Lab reads version {version}.',
        { found, version },
      ),
    );
  }
  return file;
}

/** Unlike a link, a stored scene is opened whole or not at all. */
export function wholeScene(settings: unknown, changes: unknown = []): Scene {
  if (!isRecord(settings))
    throw new FileError(coded('expected-object', 'Its "settings" must be an object.'));
  if (!Array.isArray(changes))
    throw new FileError(coded('expected-changes', 'Its "changes" must be a list.'));
  const { value, error } = resultOf(() => buildScene(settings, changes, THROW_ERRORS));
  if (error) throw new FileError(error.description);
  return value;
}

export function readRunFile(text: string): Scene {
  const { settings, changes } = readJson(text, RUN_FORMAT, VERSION);
  return wholeScene(settings, changes);
}
