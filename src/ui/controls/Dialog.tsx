import { useTranslate } from '../context.ts';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props {
  title: string;
  isWide?: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, isWide, onClose, children }: Props): ReactNode {
  const t = useTranslate();
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    if (!ref.current!.open) ref.current!.showModal();
  }, []);
  return (
    <dialog ref={ref} className="dialog" data-wide={isWide} aria-labelledby={id} onClose={onClose}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <Button
          label={t('Close')}
          icon="close"
          text="never"
          appearance="quiet"
          onClick={() => ref.current!.close()}
        />
      </div>
      {children}
    </dialog>
  );
}
