import { resultOf } from '../core/settings/result.ts';
import { sameValue } from '../core/settings/declaration.ts';
import { Lab } from './Lab.ts';
import type { ParsedScene } from '../scene/scene.ts';

const asEmbedded = ({ scene, errors }: ParsedScene): ParsedScene => ({
  scene: { ...scene, page: { embed: true, ...scene.page } },
  errors,
});

const flat = ({ scene }: ParsedScene): Record<string, unknown> => ({
  ...scene.run.settings,
  ...scene.page,
});

/** A lab in someone else's page, which follows its attributes or props. */
export class EmbeddedLab {
  readonly lab: Lab;
  private applied: ParsedScene;
  /** Where a seek was heading when the lab left the page. */
  private seekTarget: number | undefined;

  constructor(parsed: ParsedScene) {
    this.applied = asEmbedded(parsed);
    this.lab = new Lab(this.applied);
    this.lab.player.frames.rest('unseen', true);
  }

  /** Stops all work, as the lab leaves the page. */
  suspend(): void {
    const { player, store } = this.lab;
    this.seekTarget ??= store.getState().seeking?.target;
    player.cancelSeek();
    player.frames.rest('removed', true);
  }

  /** Takes the work up again. React's StrictMode removes and restores every component once. */
  resume(): void {
    const { player } = this.lab;
    player.frames.rest('removed', false);
    if (this.seekTarget !== undefined) player.seekWhenSeen(this.seekTarget);
    this.seekTarget = undefined;
  }

  /** Applies only what the host has changed, so that what the reader has changed stays. */
  update(parsed: ParsedScene): void {
    const { lab, applied } = this;
    const next = (this.applied = asEmbedded(parsed));
    const [before, after] = [flat(applied), flat(next)];
    const keys = Object.keys({ ...before, ...after }).filter(
      (key) => !sameValue(before[key], after[key]),
    );
    if (keys.length > 0) this.seekTarget = undefined;
    const patch = Object.fromEntries(keys.map((key) => [key, after[key]]));
    // Another lesson opens at the step that the host names, whether or not that has changed.
    if (patch.lesson) patch.step = after.step;
    const hasSameChanges = sameValue(applied.scene.run.changes, next.scene.run.changes);
    // A lesson has replaced the host's scene, which comes back when the lesson goes.
    const leavesLesson = before.lesson && (!after.lesson || 'view' in patch);
    if (
      !hasSameChanges ||
      leavesLesson ||
      (keys.length > 0 && resultOf(() => lab.set(patch)).error)
    )
      lab.open(next);
    else if (!sameValue(applied.errors, next.errors)) lab.showNotices(next.errors);
  }
}
