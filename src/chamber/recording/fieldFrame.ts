import type { Field } from '../../physics/fields';
import type { Chamber } from '../chamber';
import { extentOf } from './extents';
import type { Instant } from './film';
import { HeatFlux } from './heatFlux';
import type { FieldFrame } from './history';

/** The most blocks of the flow's lattice, along either side. */
const MOST_BLOCKS = 64;

/** Fills in one field of every cell, in SI units. `time` is scaled. */
export function readField(
  chamber: Chamber,
  instant: Instant,
  time: number,
  field: Field,
  into: Float32Array,
): Float32Array {
  const scale = chamber.scales[field];
  if (field === 'heatFlux') new HeatFlux(chamber, time).fill(instant.read('temperature'), scale, into);
  else if (field === 'velocity') {
    const [vx, vy] = [instant.read('vx'), instant.read('vy')];
    for (let i = 0; i < into.length; i++) into[i] = scale * Math.sqrt(vx[i] * vx[i] + vy[i] * vy[i]);
  } else {
    const values = instant.read(field);
    for (let i = 0; i < into.length; i++) into[i] = scale * values[i];
  }
  return into;
}

function flowOf({ cells, rows, scales }: Chamber, instant: Instant): FieldFrame['flow'] {
  const [across, up] = [cells, rows].map((count) => Math.ceil(count / Math.ceil(count / MOST_BLOCKS)));
  const edge = (block: number, blocks: number, count: number): number => Math.round((block * count) / blocks);
  function means(values: Float64Array | Float32Array): Float32Array {
    const blocks = new Float32Array(across * up);
    for (let y = 0; y < up; y++) {
      const bottom = edge(y, up, rows);
      const top = edge(y + 1, up, rows);
      for (let x = 0; x < across; x++) {
        const left = edge(x, across, cells);
        const right = edge(x + 1, across, cells);
        let sum = 0;
        for (let row = bottom; row < top; row++)
          for (let column = left; column < right; column++) sum += values[row * cells + column];
        blocks[y * across + x] = (scales.velocity * sum) / ((top - bottom) * (right - left));
      }
    }
    return blocks;
  }
  return { cells: across, rows: up, vx: means(instant.read('vx')), vy: means(instant.read('vy')) };
}

/** What the screen needs of one instant (scaled), in arrays of its own. */
export function fieldFrameOf(chamber: Chamber, instant: Instant, time: number, field: Field): FieldFrame {
  const { cells, rows, scales } = chamber;
  const values = readField(chamber, instant, time, field, new Float32Array(cells * rows));
  const flow = flowOf(chamber, instant);
  const tracers = instant.tracers?.().slice();
  return { time: time * scales.time, field, cells, rows, values, extent: extentOf(values), flow, tracers };
}
