import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Guest } from '../lab/EmbeddedLab.ts';
import type { Surroundings } from './context.ts';
import { ShadowMount } from './ShadowMount.tsx';

interface Props {
  /** Null leaves an empty box, as on a server. */
  guest: Guest | null;
  surroundings: Surroundings;
  className?: string;
  style?: CSSProperties;
}

/** A lab in a shadow root of its own, so that no style passes between it and the page. */
export function ShadowLab({ guest, surroundings, className, style }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const mount = useRef<ShadowMount>(null);
  useEffect(() => {
    const shown = (mount.current ??= new ShadowMount(host.current!));
    guest?.resume();
    return () => {
      guest?.suspend();
      shown.clear();
    };
  }, [guest]);
  useEffect(() => {
    if (guest) mount.current!.show(guest.lab, surroundings);
  }, [guest, surroundings]);
  return <div ref={host} className={className} style={style} />;
}
