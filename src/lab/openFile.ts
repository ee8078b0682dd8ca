import { CodedError } from '../locales/CodedError.ts';
import { coded, type CodedMessage, withContext, msg } from '../locales/message.ts';
import { FileError } from '../scene/files/FileError.ts';
import { sceneOf } from '../scene/scene.ts';
import type { Lab } from './Lab.ts';
import { openData } from './problemData.ts';
import { MAX_FILE_BYTES, readText } from '../scene/files/decode.ts';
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
    throw new FileError(
      coded('lesson-too-long', 'A lesson can hold up to {max, number} characters.', {
        max: LESSON_LIMITS.file,
      }),
    );
  lab.visit('lessons', sceneOf({ lesson: lesson.steps.length > 0 ? 'own' : 'edit', lessonText }));
}

function openText(lab: Lab, text: string): void {
  if (!/^\s*[{[]/.test(text)) return openData(lab, text);
  if (new RegExp(`"format"\\s*:\\s*"${LESSON_FORMAT}"`).test(text)) return openLesson(lab, text);
  const scene = readRunFile(text);
  const { embed } = lab.store.getState().page;
  lab.open({ scene: { ...scene, page: { ...scene.page, embed } }, errors: [] });
}

function reasonOf(error: unknown): CodedMessage {
  if (error instanceof CodedError) return error.description;
  // The browser refuses a folder, or a file that has gone, in its own words.
  if (error instanceof DOMException)
    return coded('unreadable-file', '{detail}', { detail: error.message });
  throw error;
}

/** Opens whatever the text holds. Gives the reason if it cannot, and then nothing has changed. */
export function openPasted(lab: Lab, text: string): CodedMessage | null {
  if (text.length > MAX_FILE_BYTES)
    return coded('file-too-large', 'It is larger than the limit of 5 MB.');
  try {
    openText(lab, text);
    return null;
  } catch (error) {
    return reasonOf(error);
  }
}

export async function openFile(lab: Lab, file: File): Promise<CodedMessage | null> {
  const reason = await readText(file).then((text) => openPasted(lab, text), reasonOf);
  return reason && withContext(reason, msg('{file} was not opened. {reason}', { file: file.name }));
}
