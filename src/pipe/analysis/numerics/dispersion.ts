import { gridWavenumber } from '../../../schemes/mode';
import { bySchemes, type SchemeId } from '../../../schemes/schemes';
import { exactWave, steppedWave, type Wave } from '../../../schemes/waves';
import type { Pipe } from '../../pipe';
import { geometric } from '../trial';
import { heatingSpectrum } from './spectrum';

const POINTS = 160;
/** The share of the sound's energy that lies in waves longer than the `ripple`. */
export const BODY_SHARE = 0.95;

export type Waves = Record<SchemeId | 'exact', Wave>;

export interface Dispersion {
  /** In cells, rising from the shortest wave on the grid to the longest in the pipe. */
  wavelengths: number[];
  waves: Waves[];
  /** The heating's amplitude at each wavelength, as a share of the largest; zero without heating. */
  spectrum: number[];
  /** The short end of the sound that the heating makes, and how many cells it falls behind over the run. */
  ripple: { wavelength: number; waves: Waves; lag: Record<SchemeId, number> };
}

/** What a scheme makes of the wave cos(mπx); `m` need not be whole. */
export function schemeWave(id: SchemeId, pipe: Pipe, m: number): Wave {
  return steppedWave(id, pipe, pipe.step, m * Math.PI, gridWavenumber(m, pipe.cells));
}

/** The largest amplitude in a band of modes, so that side lobes finer than the plot do not alias. */
function bandAmplitude({ front, rear, duration }: Pipe, low: number, high: number): number {
  const amplitudes = [front, rear].map((wall) => {
    const own = Math.max(low * Math.PI, Math.min(high * Math.PI, wall.angularFrequency));
    const omegas = [own, ...geometric(low * Math.PI, high * Math.PI, 9)];
    return wall.peak && Math.max(...omegas.map((omega) => heatingSpectrum(wall, duration, omega)));
  });
  return Math.hypot(...amplitudes);
}

export function* dispersionOf(pipe: Pipe): Generator<void, Dispersion> {
  const { cells, duration } = pipe;
  const modes = geometric(cells, 1, POINTS);
  const halfBand = Math.sqrt(modes[0] / modes[1]);
  const wavesAt = (m: number): Waves => ({
    ...bySchemes((id) => schemeWave(id, pipe, m)),
    exact: exactWave(pipe, m * Math.PI),
  });
  const waves: Waves[] = [];
  const amplitudes: number[] = [];
  for (const m of modes) {
    waves.push(wavesAt(m));
    amplitudes.push(bandAmplitude(pipe, m / halfBand, m * halfBand));
    yield;
  }
  const largest = Math.max(...amplitudes);
  const spectrum = amplitudes.map((amplitude) => largest && amplitude / largest);

  // A band holds a number of modes in proportion to m.
  const energies = spectrum.map((amplitude, i) => amplitude ** 2 * modes[i]);
  let tail = (1 - BODY_SHARE) * energies.reduce((sum, energy) => sum + energy);
  const edge = energies.findIndex((energy) => (tail -= energy) < 0);
  const wavelength = edge < 0 ? Math.min(10, 2 * cells) : Math.max(3, Math.round((2 * cells) / modes[edge]));
  const ripple = wavesAt((2 * cells) / wavelength);
  return {
    wavelengths: modes.map((m) => (2 * cells) / m),
    waves,
    spectrum,
    ripple: {
      wavelength,
      waves: ripple,
      lag: bySchemes((id) => (ripple.exact.speed - ripple[id].speed) * duration * cells),
    },
  };
}
