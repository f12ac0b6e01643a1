import type { Boundary } from '../../../physics/walls';
import { type Chamber, SIDES } from '../../chamber';

/** The root mean square of the noise, as a share of the temperature scale. */
export const NOISE = 1e-6;
/** The noise is made of this many cosines along the shorter side. */
const MODES = 16;

/** Roughly the largest difference of temperature that a wall or a wire makes by conduction within the run. */
export function temperatureScale(chamber: Chamber): number {
  const { walls, wires, kappa, gamma, height, dx, dy, duration } = chamber;
  const alpha = kappa / gamma;
  const heatingTime = ({ activeFrom, quietFrom, angularFrequency }: Boundary): number =>
    Math.min(duration, quietFrom - activeFrom, 1 / angularFrequency, Math.min(1, height) ** 2 / alpha);
  const ofWalls = SIDES.map((side, i) => {
    const [wall, spacing] = [walls[side], i < 2 ? dx : dy];
    if (wall.holds === 'temperature')
      return (
        (Math.abs(wall.value(duration)) + NOISE * wall.peak) *
        Math.min(1, (2 * alpha * duration) / spacing ** 2)
      );
    const time = heatingTime(wall);
    return (wall.peak * time) / (gamma * Math.max(spacing, Math.sqrt(alpha * time)));
  });
  const ofWires = wires.map(({ signal, radius }) => {
    const time = heatingTime(signal);
    return (signal.peak * time) / (2 * Math.PI * gamma * Math.max(dx * dy, radius ** 2, alpha * time));
  });
  return Math.max(...ofWalls, ...ofWires);
}

/** A number from −1 to 1 that looks random, and depends on the mode alone. */
function draw(m: number, n: number): number {
  let bits = (m << 16) + n;
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) + 0x297a2d39;
  return (bits | 0) / 2 ** 31;
}

/** The cosine amplitudes of a noise without a mean. It is the same on every grid, so that grids can be compared. */
export function fillNoise(
  { cells, rows, height }: Chamber,
  size: number,
  amplitudes: Float64Array,
  seed = 0,
): void {
  const [across, up] = [1, height].map((side) => Math.round((MODES * side) / Math.min(1, height)));
  // A draw has a mean square of 1/3, and a product of two cosines 1/4.
  const amplitude = size * Math.sqrt(12 / (across * up));
  amplitudes.fill(0);
  for (let n = 0; n < Math.min(up, rows); n++)
    for (let m = n ? 0 : 1; m < Math.min(across, cells); m++)
      amplitudes[n * cells + m] = amplitude * draw(m + seed * across, n);
}
