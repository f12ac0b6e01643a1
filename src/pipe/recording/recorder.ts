import { FIELDS } from '../../physics/fields';
import type { TimeWindow } from '../../scenario/timeWindow';
import { METHODS } from '../methods/methods';
import type { Solver } from '../methods/solver';
import { hasTemperatureWall, type Pipe } from '../pipe';
import type { MethodId, Problem } from '../scenario';
import { FrameBuffer } from './frameBuffer';
import { envelopeTimes, frameTimes, MOST_FRAMES } from './frames';
import type { Batch } from './recording';
import { rowStarts } from './rows';

/** The most that one recording stores. The app keeps two per method: the whole run, and the zoomed window. */
export const RECORDING_BYTES = 32e6;

const COARSE_FRAMES = 256;

/** While the sound is too faint to see, it is looked for only once in this many frames. */
const QUIET_FRAMES = 16;

export interface RecordRequest {
  method: MethodId;
  window: TimeWindow;
  /** The part of the pipe, from 0 to 1, to store finest. */
  focus?: [number, number];
  /** Times (s) that must be among the frames. */
  extraTimes?: number[];
  /** Keeps fewer frames. Their envelopes still cover all that happens between them. */
  isCoarse?: boolean;
}

/** Runs a solver across a window, keeping a bounded number of frames and the envelope of what happens between them. */
export class Recorder {
  private readonly pipe: Pipe;
  private readonly buffer: FrameBuffer;
  private readonly times: number[];
  private isRunning = false;

  constructor(
    private readonly solver: Solver,
    { pipe, scenario }: Problem,
    private readonly request: RecordRequest,
    { mostFrames = MOST_FRAMES, spare }: { mostFrames?: number; spare?: ArrayBuffer[] } = {},
  ) {
    const { temperature, faces } = solver.read();
    const cells = temperature.length;
    const byCell = (position: number): number =>
      faces ? faces.findLastIndex((face) => face <= position) / cells : position;
    const [left, right] = request.focus ?? [0, 1];
    const starts = rowStarts(cells, scenario.probes.map(byCell), [byCell(left), byCell(right)]);
    // Every method of a scenario gets the same times, so the count rests on the grid and not on the method's own cells.
    const rows = Math.max(starts.length, rowStarts(pipe.cells, scenario.probes, request.focus).length);
    // Across thousands of round trips each frame is an envelope: costly, and smooth enough for half as many.
    const { from, to } = request.window;
    const fine = to - from > 4 * MOST_FRAMES * pipe.scales.time ? mostFrames / 2 : mostFrames;
    const wanted = request.isCoarse ? COARSE_FRAMES : fine;
    const count = Math.min(wanted, Math.floor(RECORDING_BYTES / (rows * (16 * FIELDS.length + 8))) - 16);
    this.pipe = pipe;
    this.buffer = new FrameBuffer(starts, pipe.scales, spare);
    this.times = frameTimes(pipe, request.window, count, request.extraTimes);
  }

  /** Yields the share done, about every millisecond. */
  *run(): Generator<number, void> {
    this.isRunning = true;
    try {
      yield* this.record();
    } finally {
      this.isRunning = false;
    }
  }

  private *record(): Generator<number, void> {
    const { solver, pipe, buffer, times } = this;
    const { acoustic, linear } = METHODS[this.request.method];
    const end = times[times.length - 1];
    const leaps = this.request.method === 'exact' || (linear && !hasTemperatureWall(pipe));
    const byFrames = this.request.window.scale === 'log' && (!acoustic || leaps);
    const settled = Math.max(...[pipe.front, pipe.rear].map((wall) => (wall.timeScale ? wall.quietFrom : 0)));
    let skip = 0;
    for (const [index, time] of times.entries()) {
      const rings = acoustic && time > (solver.silentUntil ?? 0);
      const between =
        index > 0 && skip-- <= 0
          ? envelopeTimes(pipe, rings, times[index - 1], time, this.request.isCoarse)
          : [];
      // Only a whole round trip is sure to have brought a narrow pulse through the middle of the pipe.
      const seesRoundTrip = between.length > 0 && time - times[index - 1] >= 2 && between[0] > settled;
      const stops = [...between, time];
      for (let next = 0; next < stops.length;) {
        const swept = solver.sweep?.(stops, next);
        const reached = swept ? stops[next + swept.count - 1] : solver.advance(stops[next]);
        if (reached >= stops[next]) {
          const look = swept?.look ?? buffer.lookAt(solver.read());
          next += swept?.count ?? 1;
          if (between.length > 0) buffer.widen(look);
          if (next === stops.length) {
            if (seesRoundTrip && buffer.isEnvelopeFaint()) skip = QUIET_FRAMES;
            buffer.add(time, look);
          }
        }
        yield byFrames ? index / times.length : reached / end;
      }
    }
  }

  /** The frames made since the last call. Until the run ends or fails, the last few may be left for the next. */
  take(): Batch[] {
    return this.buffer.take(this.isRunning);
  }

  /** Once the run has ended, the spare memory that it has left over. A longer run may need it. */
  takeSpare(): ArrayBuffer[] {
    return this.isRunning ? [] : this.buffer.takeSpare();
  }
}
