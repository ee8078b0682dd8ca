import type { Translate } from '../../locales/translator.ts';
import { type CodedMessage, coded, codeOf } from '../../locales/message.ts';
import { useEffect, type RefObject } from 'react';
import { loadExtras } from '../../catalogue/extras.ts';
import type { Lab } from '../../lab/Lab.ts';
import { allows } from '../context.ts';

const NOT_LOADED = 'script-not-loaded';

const notLoaded = ({ name }: File): CodedMessage =>
  coded(
    NOT_LOADED,
    '{file} was not opened, as the script that reads it did not load. Check the connection, and try again.',
    { file: name },
  );

/** Opens a file, or says in a notice why not. The readers are fetched when first needed. */
async function openOrNotify(lab: Lab, file: File): Promise<void> {
  lab.showNotices(lab.store.getState().notices.filter((notice) => codeOf(notice) !== NOT_LOADED));
  const [readers] = await Promise.all([import('../../lab/openFile.ts'), loadExtras()]).catch(
    () => [],
  );
  const error = readers ? await readers.openFile(lab, file) : notLoaded(file);
  if (error) lab.showNotices([error]);
}

export function useFileDrop(
  lab: Lab,
  root: RefObject<HTMLElement | null>,
  isOn: boolean,
  t: Translate,
): void {
  useEffect(() => {
    if (!isOn) return;
    const element = root.current!;
    const stop = new AbortController();
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      element.toggleAttribute('data-dropping', event.type === 'dragover');
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) void openOrNotify(lab, file);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      element.addEventListener(type, onDrag, { signal: stop.signal });
    }
    /** A table pasted outside any field is taken as a file, on the problems that read one. */
    function onPaste(event: ClipboardEvent): void {
      const text = event.clipboardData?.getData('text') ?? '';
      const isInField = (event.composedPath()[0] as Element).matches?.('input, textarea');
      if (!isInField && text.includes('\n') && allows(lab, 'data'))
        void openOrNotify(lab, new File([text], t('The pasted text')));
    }
    (element.getRootNode() as Document).addEventListener('paste', onPaste, { signal: stop.signal });
    return () => stop.abort();
  }, [lab, root, isOn, t]);
}
