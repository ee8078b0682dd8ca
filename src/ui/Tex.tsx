import { useTranslate } from './context.ts';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from './controls/Button.tsx';

/** A typeset formula. The typesetter is large, so it is fetched when first needed. */
export function Tex({ tex, label }: { tex: string; label: string }): ReactNode {
  const t = useTranslate();
  const ref = useRef<HTMLDivElement>(null);
  const [isMissing, setMissing] = useState(false);
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const element = ref.current!;
    let isCurrent = true;
    async function typeset(): Promise<void> {
      const temml = (await import('temml').catch(() => null))?.default;
      if (!isCurrent) return;
      setMissing(!temml);
      element.textContent = tex;
      try {
        temml?.render(tex, element, { wrap: 'tex', throwOnError: true });
      } catch {
        element.textContent = tex;
      }
    }
    void typeset();
    return () => {
      isCurrent = false;
    };
    // oxlint-disable-next-line react/exhaustive-deps -- each attempt asks for the typesetter again
  }, [tex, attempt]);
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a long formula scrolls, also by keyboard */}
      <div className="tex" ref={ref} role="group" aria-label={label} tabIndex={0} />
      {isMissing && (
        <p className="row note" role="alert">
          {t('The typesetter did not load.')}
          <Button label={t('Try again')} onClick={() => setAttempt(attempt + 1)} />
        </p>
      )}
    </>
  );
}
