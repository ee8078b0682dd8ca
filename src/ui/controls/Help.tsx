import { useTranslate } from '../context.ts';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Icon } from '../Icon.tsx';

interface Props {
  /** For the control's aria-describedby. */
  id: string;
  about: string;
  children: ReactNode;
}

/** A sentence of help that shows under the mouse or the keyboard's focus, and stays once pressed. */
export function Help({ id, about, children }: Props): ReactNode {
  const t = useTranslate();
  const [state, setState] = useState<'closed' | 'passing' | 'pinned'>('closed');
  const button = useRef<HTMLButtonElement>(null);
  const isOpen = state !== 'closed';
  useEffect(() => {
    if (!isOpen) return;
    // Under the mouse it has no focus, so it listens to the whole page. Escape then does only this.
    function closeOnEscape(event: Event): void {
      if ((event as KeyboardEvent).key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      setState('closed');
    }
    // An embed keeps its keys from the window, so there they are heard at its root.
    const stop = new AbortController();
    for (const scope of [window, button.current!.getRootNode()])
      scope.addEventListener('keydown', closeOnEscape, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, [isOpen]);
  return (
    <>
      <button
        ref={button}
        type="button"
        className="help"
        aria-label={t('Help: {subject}', { subject: about })}
        aria-expanded={isOpen}
        aria-describedby={id}
        onClick={() => setState(state === 'pinned' ? 'closed' : 'pinned')}
        onPointerEnter={({ pointerType }) =>
          pointerType === 'mouse' && !isOpen && setState('passing')
        }
        onPointerLeave={() => state === 'passing' && setState('closed')}
        onFocus={({ target }) => target.matches(':focus-visible') && !isOpen && setState('passing')}
        onBlur={() => setState('closed')}
      >
        <Icon name="info" />
      </button>
      <span className="help-text" id={id} role="tooltip">
        {children}
      </span>
    </>
  );
}
