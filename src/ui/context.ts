import { type Translate, english } from '../locales/translator.ts';
import { createContext, useContext, useEffect, type ComponentType } from 'react';
import { useStore } from 'zustand';
import type { Algorithm } from '../core/algorithm.ts';
import type { ProblemDefinition } from '../core/problem.ts';
import type { Role } from '../core/settings/declaration.ts';
import { LIGHT } from '../render/palette.ts';
import type { Theme } from '../render/picture.ts';
import { FEW_CONTROLS, WITH_TABLE, WITH_WORKBENCH, type ControlId } from '../scene/controls.ts';
import { playbackOf } from '../scene/settings/resolve.ts';
import type { Lab } from '../lab/Lab.ts';
import type { LabState } from '../lab/store.ts';

/** What the lab knows of the page that it is in. */
export interface HostContext {
  /** True where the lab is the whole document, and not embedded in another page. */
  readonly ownsPage: boolean;
  /** Where the full lab can be opened, if anywhere. */
  readonly labAddress: string | null;
  /** The lesson player, which is built on this layer and so has to be handed in. */
  readonly Lessons: ComponentType;
  /** Gives the words in the reader's language. English, if absent. */
  readonly translate?: Translate;
  /** The source of the classic build, for an offline file. */
  ownScript?(this: void): Promise<string>;
  onHeight?(this: void, height: number): void;
  /** Hears each keydown that the lab has no use for, where it cannot reach the host by itself. */
  onUnusedKey?(this: void, event: KeyboardEvent): void;
}

export const CurrentHost = createContext<HostContext>({
  ownsPage: false,
  labAddress: null,
  Lessons: () => null,
});
export const LabContext = createContext<Lab | null>(null);
export const ThemeContext = createContext<Theme>({ palette: LIGHT, scale: 1, t: english });

export const TranslateContext = createContext<Translate>(english);
export const PrintingContext = createContext(false);

export const useIsPrinting = (): boolean => useContext(PrintingContext);
/** Gives the words for a message, in this lab's language. By custom the result is called `t`. */
export const useTranslate = (): Translate => useContext(TranslateContext);
export const useLab = (): Lab => useContext(LabContext)!;
export const useHost = (): HostContext => useContext(CurrentHost);
export const useTheme = (): Theme => useContext(ThemeContext);
export const useLabState = <T>(select: (state: LabState) => T): T =>
  useStore(useLab().store, select);

/** The problem of the lab's run. */
export function useProblem(): ProblemDefinition {
  const { run } = useLab();
  return useLabState(() => run.engine.landscape.problem);
}

/** The algorithm of the lab's run, as its present settings make it. */
export function useAlgorithm(): Algorithm {
  const { run } = useLab();
  return useLabState(() => run.engine.algorithm);
}

/** Whether the lab plays a recording of another program. */
export const useIsRecorded = (): boolean =>
  useLabState(({ settings }) => playbackOf(settings) !== undefined);

/** The controls that are chosen, or null where all are shown. */
export function chosenControls({ page }: LabState): readonly ControlId[] | null {
  if (page.controls !== 'auto') return page.controls === 'all' ? null : page.controls;
  if (!page.embed && !page.present) return null;
  return page.workbench ? WITH_WORKBENCH : page.panel === 'table' ? WITH_TABLE : FEW_CONTROLS;
}

/** With so few controls chosen, none needs folding away. */
export const useHasFewControls = (): boolean =>
  useLabState((state) => (chosenControls(state)?.length ?? Infinity) <= 16);

/** Whether a gesture or a key may do what this control does. */
export function allows({ store }: Lab, id: ControlId): boolean {
  const state = store.getState();
  return !state.unused.includes(id) && (chosenControls(state)?.includes(id) ?? true);
}

/** Tells whether any of the given controls is to be shown: chosen, and of use to this run. */
export function useShows(): (...ids: ControlId[]) => boolean {
  const chosen = useLabState(chosenControls);
  const unused = useLabState((state) => state.unused);
  return (...ids) => ids.some((id) => !unused.includes(id) && (chosen?.includes(id) ?? true));
}

export interface RoleProps {
  'data-role'?: Role;
  'data-lit'?: boolean;
  onPointerMove?(): void;
  onPointerLeave?(): void;
}

/** Props that give an element its idea's colour, and light up that idea everywhere when pointed at. */
export function useRole(role: Role | undefined): RoleProps {
  const lab = useLab();
  const isLit = useLabState((state) => role !== undefined && state.highlight === role);
  useEffect(
    // An element that goes while it is pointed at never hears the pointer leave.
    () => () => void (role && lab.store.getState().highlight === role && lab.highlight(null)),
    [lab, role],
  );
  if (!role) return {};
  return {
    'data-role': role,
    'data-lit': isLit,
    // On a move, so that what merely appears under a resting pointer does not light up.
    onPointerMove: () => isLit || lab.highlight(role),
    onPointerLeave: () => lab.highlight(null),
  };
}
