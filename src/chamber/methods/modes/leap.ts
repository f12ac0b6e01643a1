import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { type Chamber, SIDES } from '../../chamber';
import { CosineTransform } from '../../cosine/transform';
import { wireShape } from '../../wireShape';
import { wallSource } from '../sound/sources';
import type { Excitation, Profile, Sum } from './modalSum';
import { bySteps } from './moves';
import { sumWithin } from './serialSum';

/** A wire feeds a mode of wavenumber k as exp(−k²σ²/2), which is under 10⁻¹¹ beyond this kσ. */
const REACH = 7.2;

function profileOf(shape: Float64Array): Profile {
  const inCells = shape.slice();
  new CosineTransform(shape.length, 1).forward(inCells);
  return { inCells, alias: new Int32Array(shape.length).map((_, m) => m) };
}

/** Any number of a scheme's steps at once, mode by mode: its own result, its errors included. The chamber must have modes. */
export function leapOf(id: SchemeId, chamber: Chamber): Sum {
  const { cells, rows, height, step, walls, wires } = chamber;
  const all = { across: cells, up: rows, height, cutoff: Infinity, grid: [cells, rows] as [number, number] };
  const fromWalls = SIDES.filter((side) => walls[side].peak > 0).map((side): Excitation => {
    const { signal, across, up } = wallSource(chamber, side);
    const band = side === 'left' || side === 'right' ? { ...all, up: 1 } : { ...all, across: 1 };
    return { signal, band, across: profileOf(across), up: profileOf(up) };
  });
  const fromWires = wires
    .filter(({ signal }) => signal.peak > 0)
    .map((wire): Excitation => {
      const { across, up } = wireShape(wire, chamber);
      const cutoff = REACH / wire.radius;
      const band = cutoff < Math.PI * Math.hypot(cells, rows / height) ? { ...all, cutoff } : all;
      return { signal: wire.signal, band, across: profileOf(across), up: profileOf(up) };
    });
  return sumWithin(
    chamber,
    [...fromWalls, ...fromWires],
    bySteps(SCHEMES[id], chamber, step),
    `${id} ${step}`,
  );
}
