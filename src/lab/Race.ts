import type { Message } from '../locales/message.ts';
import { resolveSettings } from '../scene/settings/resolve.ts';
import { Lab } from './Lab.ts';
import { recordWith, settingsWith, titlesOf } from '../scene/variants.ts';
import type { Variant } from '../scene/variantsType.ts';

/** The swarms side by side. Each is a lab of its own, which keeps pace with the one that has the transport. */
export class Race {
  readonly lanes: readonly Lab[];
  readonly titles: readonly Message[];

  /** Throws a SettingsError if a swarm cannot be run. */
  constructor(
    private readonly leader: Lab,
    variants: readonly Variant[],
  ) {
    const { record, given } = leader.run;
    this.titles = titlesOf(
      variants,
      variants.map((variant) => resolveSettings(settingsWith(given, variant))),
    );
    this.lanes = variants.map(
      (variant) =>
        new Lab({
          scene: { run: recordWith(record, variant), page: { controls: [], embed: true } },
          errors: [],
        }),
    );
  }

  /** Returns the function that stops it. */
  follow(): () => void {
    const { leader, lanes } = this;
    const stop = leader.player.frames.add(() => {
      for (const lane of lanes) {
        const { run, player, store } = lane;
        const { seeking } = store.getState();
        lane.matchView(leader.store.getState().page);
        const behind = leader.run.iteration - (seeking?.target ?? run.iteration);
        if (behind === 0 || (behind > 0 && run.engine.finished())) continue;
        if (behind === 1 && !seeking) player.step(leader.player.glideMs);
        else void player.seek(leader.run.iteration);
      }
    });
    return () => {
      stop();
      for (const { player } of lanes) player.cancelSeek();
    };
  }
}
