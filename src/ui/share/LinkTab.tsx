import { useTranslate } from '../context.ts';
import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { linkTo } from '../../export/embedCode.ts';
import type { Scene } from '../../scene/scene.ts';
import { CopyBox } from './CopyBox.tsx';

/** A QR code holds 2,953 bytes, but a denser one than this cannot be read from the back of a hall. */
const MAX_QR_LINK_LENGTH = 1500;

function QrCode({ text }: { text: string }): ReactNode {
  const t = useTranslate();
  if (new TextEncoder().encode(text).length > MAX_QR_LINK_LENGTH) {
    return (
      <p className="note">
        {t(
          'This link is too long for a QR code. Share it from the start, without its live changes, or share a saved file.',
        )}
      </p>
    );
  }
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  // Black on white in any theme, since not every phone reads an inverted code.
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={t('QR code of the link')}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

export function LinkTab({
  scene,
  address,
  children,
}: {
  scene: Scene;
  address: string;
  children: ReactNode;
}): ReactNode {
  const t = useTranslate();
  const link = linkTo(address, scene);
  return (
    <div className="share">
      <div className="stack">
        <CopyBox label={t('Link')} copyLabel={t('Copy link')} text={link} />
        {children}
      </div>
      <QrCode text={link} />
    </div>
  );
}
