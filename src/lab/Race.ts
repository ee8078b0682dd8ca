import type { Message } from '../locales/message.ts';
import { resolveSettings } from '../scene/settings/resolve.ts';
import { Lab } from './Lab.ts';
import { SLICE_MS } from './slices.ts';
import { workUntil } from '../render/work.ts';
import { sameValue } from '../core/settings/declaration.ts';
import type { Task } from '../core/task.ts';
import type { RunRecord } from '../scene/timeline/record.ts';
import type { ParsedScene } from '../scene/scene.ts';
import { recordInSlices, recordWith, settingsWith, titlesOf } from '../scene/variants.ts';
import type { Variant } from '../scene/variantsType.ts';

/** More changes are fitted to each swarm in slices, while the lanes wait at the start. */
const MAX_CHANGES_AT_ONCE = 2000;

/** The leader's run as each swarm lives it. */
interface Records {
  readonly source: readonly [RunRecord, readonly Variant[]];
  readonly own: RunRecord[];
  /** While there is work left, `own` has no changes yet. */
  pending: Task<RunRecord[]> | null;
}

function* allInSlices(record: RunRecord, variants: readonly Variant[]): Task<RunRecord[]> {
  const records: RunRecord[] = [];
  for (const variant of variants) records.push(yield* recordInSlices(record, variant));
  return records;
}

function recordsOf(record: RunRecord, variants: readonly Variant[], known?: Records): Records {
  if (known?.source[0] === record && sameValue(known.source[1], variants)) return known;
  const isLong = record.changes.length > MAX_CHANGES_AT_ONCE;
  const first = isLong ? { ...record, changes: [] } : record;
  return {
    source: [record, variants],
    own: variants.map((variant) => recordWith(first, variant)),
    pending: isLong ? allInSlices(record, variants) : null,
  };
}

const laneScene = (run: RunRecord, iteration: number): ParsedScene => ({
  scene: { run, page: { controls: [], embed: true, iteration } },
  errors: [],
});

/** The race on show for each leader. The next one takes over what it has worked out. */
const followed = new WeakMap<Lab, Race>();

/** The swarms side by side. Each is a lab of its own, which keeps pace with the one that has the transport. */
export class Race {
  readonly lanes: readonly Lab[];
  readonly titles: readonly Message[];
  private readonly records: Records;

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
    const earlier = followed.get(leader);
    this.records = recordsOf(record, variants, earlier?.records);
    const { own, pending } = this.records;
    this.lanes = own.map((run, k) => {
      const lane = new Lab(laneScene(run, pending ? 0 : iteration), earlier?.lanes[k]);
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
      if (!this.prepareLanes()) return true;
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
      return false;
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

  /** Works for a slice at the swarms' records. True once every lane has its own. */
  private prepareLanes(): boolean {
    const { records, lanes } = this;
    if (records.pending) {
      const { done, value } = workUntil(records.pending, performance.now() + SLICE_MS);
      if (done) Object.assign(records, { own: value, pending: null });
      return false;
    }
    const late = lanes.findIndex((lane, k) => lane.run.record !== records.own[k]);
    if (late >= 0) lanes[late].open(laneScene(records.own[late], 0));
    return late < 0;
  }
}
