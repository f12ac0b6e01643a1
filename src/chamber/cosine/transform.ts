import { type GrowingMemory, heapOf, instantiate } from '../../schemes/webAssembly';
import { COMPILED } from './compiled';
import { cosinePlan, type Plan, runPlainly } from './plan';

/** The exports of loops.as.ts. */
interface Loops {
  memory: GrowingMemory;
  transformColumns(...addressesAndCounts: number[]): void;
  transformRows(...addressesAndCounts: number[]): void;
}

const loops = instantiate<Loops>(COMPILED);
/** The lines that the loops take together, which is also the size of a slot. */
const LINES = 16;
const MOST_PLANS = 16;
const plans = new Map<string, Plan>();

function planFor(length: number, inverse: boolean, tuned: boolean): Plan {
  const key = `${length} ${inverse} ${tuned}`;
  if (!plans.has(key)) {
    if (plans.size >= MOST_PLANS) plans.clear();
    plans.set(key, cosinePlan(length, inverse, tuned));
  }
  return plans.get(key)!;
}

/**
 * The cosine transform (DCT-II) of `cells` × `rows` values along both axes, in place and for any size from two cells across:
 *
 *     values[j cells + i] = Σ amplitudes[n cells + m] cos(mπ (i + ½)/cells) cos(nπ (j + ½)/rows)
 *
 * It is quickest for sizes made of twos, threes and fives.
 */
export class CosineTransform {
  private readonly loops: Loops | undefined;

  constructor(
    private readonly cells: number,
    private readonly rows: number,
    { tuned = true } = {},
  ) {
    this.loops = tuned ? loops : undefined;
  }

  /** From values to amplitudes. The first is their mean. */
  forward(values: Float64Array): void {
    this.run(values, false);
  }

  /** From amplitudes to values. */
  inverse(amplitudes: Float64Array): void {
    this.run(amplitudes, true);
  }

  private run(data: Float64Array, inverse: boolean): void {
    const { cells, rows, loops } = this;
    const [across, up] = [cells, rows].map((length) => planFor(length, inverse, loops !== undefined));
    if (loops) return this.runTuned(loops, data, across, up);
    const along = (plan: Plan, first: number, gap: number): void => {
      const line = new Float64Array(2 * plan.results.length).map((_, i) =>
        i % 2 ? 0 : data[first + (gap * i) / 2],
      );
      runPlainly(plan, line).forEach((value, i) => i % 2 || (data[first + (gap * i) / 2] = value));
    };
    for (let j = 0; j < rows; j++) along(across, j * cells, 1);
    for (let i = 0; i < cells; i++) along(up, i, cells);
  }

  /** The memory holds the slots, the data, the data with padded rows, and then one plan at a time. */
  private runTuned(loops: Loops, data: Float64Array, across: Plan, up: Plan): void {
    const { cells, rows } = this;
    // Rows a power of two apart would all compete for the same few lines of the processor's cache.
    const pitch = LINES * Math.ceil(cells / LINES) + (cells % 64 ? 0 : 8);
    const height = LINES * Math.ceil(rows / LINES);
    const first = LINES * (Math.max(across.slots, up.slots) + 1);
    const padded = first + cells * height + LINES;
    const end = padded + pitch * height;
    const room = ({ factors, results, code }: Plan): number => factors.length + results.length + code.length;
    const heap = heapOf(loops.memory, end + Math.max(room(across), room(up)));
    const integers = new Int32Array(heap.buffer);
    const placed = ({ factors, results, code }: Plan): number[] => {
      const resultsAt = 2 * (end + factors.length);
      const codeAt = resultsAt + results.length;
      heap.set(factors, end);
      integers.set(results, resultsAt);
      integers.set(code, codeAt);
      return [4 * resultsAt, 4 * codeAt, 4 * (codeAt + code.length), 8 * end];
    };

    heap.set(data, first);
    // A spare line shares its complex numbers with a real one, so it must hold nothing that could swamp it.
    heap.fill(0, first + data.length, padded);
    heap.fill(0, padded + pitch * rows, end);
    const layout = [8 * first, 8 * padded, 8 * pitch, cells, rows];
    loops.transformColumns(...layout, ...placed(up));
    loops.transformRows(...layout, ...placed(across));
    data.set(heap.subarray(first, first + data.length));
  }
}
