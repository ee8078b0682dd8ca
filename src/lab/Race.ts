import type { Message } from '../locales/message.ts';
import { resolveSettings } from '../scene/settings/resolve.ts';
import { Lab } from './Lab.ts';
import { recordWith, settingsWith, titlesOf } from '../scene/variants.ts';
import type { Variant } from '../scene/variantsType.ts';

/** The race on show for each leader. The next one takes over what it has worked out. */
const followed = new WeakMap<Lab, Race>();

/** The swarms side by side. Each is a lab of its own, which keeps pace with the one that has the transport. */
export class Race {
  readonly lanes: readonly Lab[];
  readonly titles: readonly Message[];

  /** Throws a SettingsError if a swarm cannot be run. */
  constructor(
    private readonly leader: Lab,
    variants: readonly Variant[],
  ) {
    const { record, given, iteration } = leader.run;
    this.titles = titlesOf(
      variants,
      variants.map((variant) => resolveSettings(settingsWith(given, variant))),
    );
    const earlier = followed.get(leader)?.lanes;
    this.lanes = variants.map((variant, k) => {
      const page = { controls: [], embed: true, iteration };
      const lane = new Lab(
        { scene: { run: recordWith(record, variant), page }, errors: [] },
        earlier?.[k],
      );
      lane.player.frames.rest('unfollowed', true);
      return lane;
    });
  }

  /** Returns the function that stops it. */
  follow(): () => void {
    const { leader, lanes } = this;
    followed.set(leader, this);
    for (const { player } of lanes) player.frames.rest('unfollowed', false);
    const stop = leader.player.frames.add(() => {
      for (const lane of lanes) {
        const { run, player, store } = lane;
        const { seeking } = store.getState();
        lane.matchView(leader.store.getState().page);
        const behind = leader.run.iteration - (seeking?.target ?? run.iteration);
        if ((behind === 0 && (run.isStarted || seeking)) || (behind > 0 && run.engine.finished()))
          continue;
        if (behind === 1 && !seeking) player.step(leader.player.glideMs);
        else void player.seek(leader.run.iteration);
      }
    });
    return () => {
      stop();
      if (followed.get(leader) === this) followed.delete(leader);
      for (const { player } of lanes) {
        player.cancelSeek();
        player.frames.rest('unfollowed', true);
      }
    };
  }
}
