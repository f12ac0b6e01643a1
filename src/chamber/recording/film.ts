import { type ChamberSolver, COMPONENTS, type Component } from '../methods/solver';

/** The fields at one instant, from a solver or from a film. */
export interface Instant extends Pick<ChamberSolver, 'sample'> {
  read(component: Component): Float64Array | Float32Array;
  carried?(): Float64Array | Float32Array;
}

function frameOf(components: Float32Array[], carried?: Float32Array): Instant {
  return {
    carried: carried && (() => carried),
    read: (component) => components[COMPONENTS.indexOf(component)],
    sample(cells, into) {
      components.forEach((values, k) => {
        for (let i = 0; i < cells.length; i++) into[k * cells.length + i] = values[cells[i]];
      });
    },
  };
}

/** Whole frames in single precision, for methods that cost more to solve again than to keep. The oldest make room. */
export class Film {
  private readonly frames = new Map<number, Instant>();
  private readonly frameBytes: number;

  constructor(
    private readonly mostBytes: number,
    cells: number,
  ) {
    this.frameBytes = (COMPONENTS.length + 1) * Float32Array.BYTES_PER_ELEMENT * cells;
  }

  get bytes(): number {
    return this.frames.size * this.frameBytes;
  }

  at(time: number): Instant | undefined {
    return this.frames.get(time);
  }

  /** Gives the frame as it is kept, so that it reads the same now and later; `source` if no frame fits. */
  keep(time: number, source: Instant): Instant {
    if (this.frameBytes > this.mostBytes) return source;
    if (this.bytes + this.frameBytes > this.mostBytes) this.frames.delete(this.frames.keys().next().value!);
    const frame = frameOf(
      COMPONENTS.map((component) => new Float32Array(source.read(component))),
      source.carried && new Float32Array(source.carried()),
    );
    this.frames.set(time, frame);
    return frame;
  }
}
