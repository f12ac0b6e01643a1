import type { Apparatus, Viewport } from '../scenario/apparatus';
import { samePhysics } from '../scenario/samePhysics';
import { visibleWindow } from '../scenario/timeWindow';
import { factsOf } from './describe';
import { follow } from './follow';
import { METHODS } from './methods/methods';
import { type Preset, PRESETS } from './presets';
import { wholeRun } from './recording/frames';
import type { RecordRequest } from './recording/recorder';
import { MOST_ROWS } from './recording/rows';
import { type MethodId, prepare, type Problem, type Scenario } from './scenario';
import { parseScenario } from './schema';

interface PipeApparatus extends Apparatus<Scenario, Problem, Preset> {
  /** Whether one request gives the same frames for both scenarios. */
  sameFrames(a: Scenario, b: Scenario): boolean;
  /** What to record of one method: the whole run, and the zoomed part again in full. */
  requests(
    problem: Problem,
    method: MethodId,
    viewport: Viewport,
  ): { whole: RecordRequest; detail?: RecordRequest };
}

export const PIPE: PipeApparatus = {
  parse: parseScenario,
  prepare,
  follow,
  methods: METHODS,
  factsOf,
  presets: PRESETS,
  signals: { front: 'front wall', rear: 'rear wall' },

  // The walls that stay are left out, since a long table is slow to check.
  checkEdit: (scenario, changes) =>
    void parseScenario({ ...scenario, front: { kind: 'insulated' }, rear: undefined, ...changes }),

  // Probes matter only where cells are stored in groups.
  sameFrames: (a, b) =>
    samePhysics(a, b) && (a.grid.cells <= MOST_ROWS || a.probes.join() === b.probes.join()),

  requests({ pipe }, method, { timeScale, zoom, extraTimes, isCoarse }) {
    const window = wholeRun(pipe, timeScale);
    const visible = visibleWindow(window, zoom.time);
    const focus = pipe.cells > MOST_ROWS ? zoom.position : undefined;
    const isZoomed = visible.from > window.from || visible.to < window.to || focus;
    const coarse = isCoarse && { isCoarse };
    return {
      whole: { method, window, extraTimes, ...coarse },
      detail: isZoomed ? { method, window: visible, focus, extraTimes, ...coarse } : undefined,
    };
  },
};
