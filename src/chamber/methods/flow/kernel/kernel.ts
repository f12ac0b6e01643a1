import { type GrowingMemory, heapOf, instantiate } from '../../../../schemes/webAssembly';
import type { Grid } from '../grid';
import { COMPILED } from './compiled';
import { evenOf, factorise, lineLoops, substitute } from './lines';
import * as stencils from './stencils';

const plainLoops = () => ({ ...stencils, ...lineLoops(), factorise, substitute });
export type Loops = ReturnType<typeof plainLoops>;

export interface Kernel {
  loops: Loops;
  /** Zeros that the loops can reach. */
  allocate: (length: number) => Float64Array;
}

export const plainKernel = (): Kernel => ({
  loops: plainLoops(),
  allocate: (length) => new Float64Array(length),
});

/** The exports of loops.as.ts: the same loops, which take addresses for arrays and are told the grid once. */
type Exports = Record<keyof Loops | 'setGrid', (...numbers: number[]) => void> & { memory: GrowingMemory };

/** The loops in WebAssembly, with a memory of their own for `room` numbers. Undefined without WebAssembly. */
export function tunedKernel({ cells, rows, stride, size, dx, dy }: Grid, room: number): Kernel | undefined {
  const exports = instantiate<Exports>(COMPILED);
  if (!exports) return undefined;
  // The memory starts with two rows or lines of scratch.
  const line = evenOf(Math.max(cells, rows) + 4);
  let used = 2 * line;
  const { buffer } = heapOf(exports.memory, used + room);
  exports.setGrid(cells, rows, 8 * stride, 8 * size, dx, dy, 8 * line);

  const bound =
    (name: keyof Loops) =>
    (...values: (number | Float64Array | Grid)[]): void => {
      const numbers: number[] = [];
      for (const value of values) {
        if (typeof value === 'number') numbers.push(value);
        else if ('byteOffset' in value) numbers.push(value.byteOffset);
      }
      exports[name](...numbers);
    };
  const names = Object.keys(plainLoops()) as (keyof Loops)[];
  return {
    loops: Object.fromEntries(names.map((name) => [name, bound(name)])) as Record<
      keyof Loops,
      ReturnType<typeof bound>
    >,
    allocate(length) {
      const array = new Float64Array(buffer, 8 * used, length);
      // The loops take two numbers at a time, so an odd length has a zero after it.
      used += evenOf(length);
      return array;
    },
  };
}
