import { DataError } from '../catalogue/problems/tables/DataError.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import type { Lab } from './Lab.ts';
import { openData } from './problemData.ts';
import { sceneOf } from '../scene/scene.ts';
import { FileError, MAX_FILE_BYTES, readText } from '../scene/files/decode.ts';
import {
  LESSON_FORMAT,
  LESSON_LIMITS,
  readLesson,
  writeLesson,
} from '../scene/files/lessonFile.ts';
import { readRunFile } from '../scene/files/runFile.ts';

function openLesson(lab: Lab, text: string): void {
  const lesson = readLesson(text);
  const lessonText = writeLesson(lesson);
  if (lessonText.length > LESSON_LIMITS.file)
    throw new FileError('A lesson can hold up to 200,000 characters.');
  lab.visit('lessons', sceneOf({ lesson: lesson.steps.length > 0 ? 'own' : 'edit', lessonText }));
}

function openText(lab: Lab, text: string): void {
  if (!/^\s*[{[]/.test(text)) return openData(lab, text);
  if (new RegExp(`"format"\\s*:\\s*"${LESSON_FORMAT}"`).test(text)) return openLesson(lab, text);
  const scene = readRunFile(text);
  const { embed } = lab.store.getState().page;
  lab.open({ scene: { ...scene, page: { ...scene.page, embed } }, errors: [] });
}

function reasonOf(error: unknown): string {
  const isExpected = [FileError, DataError, SettingsError, DOMException].some(
    (kind) => error instanceof kind,
  );
  if (!isExpected) throw error;
  return (error as Error).message;
}

/** Opens whatever the text holds. Gives the reason if it cannot, and then nothing has changed. */
export function openPasted(lab: Lab, text: string): string | null {
  if (text.length > MAX_FILE_BYTES) return 'It is larger than the limit of 5 MB.';
  try {
    openText(lab, text);
    return null;
  } catch (error) {
    return reasonOf(error);
  }
}

export async function openFile(lab: Lab, file: File): Promise<string | null> {
  const reason = await readText(file).then((text) => openPasted(lab, text), reasonOf);
  return reason && `${file.name} was not opened. ${reason}`;
}
