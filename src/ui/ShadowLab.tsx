import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { EmbeddedLab } from '../lab/EmbeddedLab.ts';
import type { HostContext } from './context.ts';
import { ShadowMount } from './ShadowMount.tsx';

interface Props {
  /** Null leaves an empty box, as on a server. */
  embedded: EmbeddedLab | null;
  hostContext: HostContext;
  className?: string;
  style?: CSSProperties;
}

/** A lab in a shadow root of its own, so that no style passes between it and the page. */
export function ShadowLab({ embedded, hostContext, className, style }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const mount = useRef<ShadowMount>(null);
  useEffect(() => {
    const shown = (mount.current ??= new ShadowMount(host.current!));
    embedded?.resume();
    return () => {
      embedded?.suspend();
      shown.clear();
    };
  }, [embedded]);
  useEffect(() => {
    if (embedded) mount.current!.show(embedded.lab, hostContext);
  }, [embedded, hostContext]);
  return <div ref={host} className={className} style={style} />;
}
