import type { Field } from '../../physics/fields';
import { magnitude, type Range, union } from '../../physics/numbers';
import { fieldStart, type Frame, rowAt } from '../recording/recording';

/** The values that a field takes in a run. */
export interface Extent {
  all: Range;
  /** Leaving out a tenth of the pipe at each wall. */
  bulk: Range;
  /** Leaving out three tenths at each wall. */
  core: Range;
  /** The same, in the later half of the frames. */
  lateCore: Range;
}

function widen({ values, low, high }: Frame, from: number, to: number, range: Range): void {
  let least = range[0];
  let greatest = range[1];
  if (low === values) {
    for (let at = from; at < to; at++) {
      const value = values[at];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
  } else {
    for (let at = from; at < to; at++) {
      if (low[at] < least) least = low[at];
      if (high[at] > greatest) greatest = high[at];
    }
  }
  range[0] = least;
  range[1] = greatest;
}

const extents = new WeakMap<Frame[], Partial<Record<Field, Extent>>>();

/** Worked out once for each list of frames. */
export function extentOf(frames: Frame[], field: Field): Extent {
  if (!extents.has(frames)) extents.set(frames, {});
  return (extents.get(frames)![field] ??= measureExtent(frames, field));
}

function measureExtent(frames: Frame[], field: Field): Extent {
  const [walls, flanks, earlyCore, lateCore] = [0, 1, 2, 3].map(() => union([]));
  let cuts: number[] = [];
  frames.forEach((frame, i) => {
    if (i === 0 || frame.edges !== frames[i - 1].edges) {
      cuts = [
        0,
        rowAt(frame, 0.1),
        rowAt(frame, 0.3),
        rowAt(frame, 0.7) + 1,
        rowAt(frame, 0.9) + 1,
        frame.rows,
      ];
    }
    const start = fieldStart(frame, field);
    widen(frame, start + cuts[0], start + cuts[1], walls);
    widen(frame, start + cuts[1], start + cuts[2], flanks);
    widen(frame, start + cuts[2], start + cuts[3], 2 * i < frames.length - 1 ? earlyCore : lateCore);
    widen(frame, start + cuts[3], start + cuts[4], flanks);
    widen(frame, start + cuts[4], start + cuts[5], walls);
  });
  const core = union([earlyCore, lateCore]);
  return { all: union([walls, flanks, core]), bulk: union([flanks, core]), core, lateCore };
}

export function mergeExtents(extents: Extent[]): Extent {
  const merged = (part: keyof Extent): Range => union(extents.map((extent) => extent[part]));
  return { all: merged('all'), bulk: merged('bulk'), core: merged('core'), lateCore: merged('lateCore') };
}

/** The limits that show `inner`. What happens at the walls is included if that costs little, and else clipped. */
function limitsAround(inner: Range, { all, core, lateCore }: Extent): Range {
  const [span, whole] = [inner[1] - inner[0], all[1] - all[0]];
  if (!(whole >= 0)) return [0, 0];
  if (!(span > 1e-4 * whole) || whole <= 1.2 * span) return all;
  // A fading pulse doubles at a wall only for the moment of its reflection.
  if (whole <= 2.4 * span) return magnitude(lateCore) < 0.9 * magnitude(core) ? inner : all;
  return [Math.max(all[0], inner[0] - 0.6 * span), Math.min(all[1], inner[1] + 0.6 * span)];
}

/** For an axis along the pipe. */
export function profileLimits(extent: Extent): Range {
  return limitsAround(extent.bulk, extent);
}

/** For colours, which resolve less than an axis: closer around the bulk, and around the later echoes of a fading pulse. */
export function colourLimits(extent: Extent): Range {
  const [low, high] = limitsAround(extent.core, extent);
  const fading = Math.max(0.4, Math.min(1, (2 * magnitude(extent.lateCore)) / magnitude(extent.core) || 1));
  const rest = Math.max(low, Math.min(high, 0));
  return [rest + fading * (low - rest), rest + fading * (high - rest)];
}
