import type { Boundary } from '../../physics/walls';
import type { Medium } from './medium';
import { PRESSURE, TEMPERATURE } from './patch';
import { rangeCheck } from './range';
import { emptyProperties, PropertyTable } from './table';

/** The pipe at one time, in the units of `Medium`. */
export interface Level {
  time: number;
  pressure: number;
  volume: Float64Array;
  energy: Float64Array;
  temperature: Float64Array;
  /** On faces: q, and q per difference in temperature across the face, or across the half cell at a wall. */
  heatFlux: Float64Array;
  conductance: Float64Array;
}

/** The three latest levels, newest first. */
export type History = [Level, Level, Level];

/** The weights of three levels in the parabola through them, and in its slope, at a time. */
export function parabolaWeights(history: History, time: number): { value: number[]; slope: number[] } {
  const weights = { value: [0, 0, 0], slope: [0, 0, 0] };
  for (let k = 0; k < 3; k++) {
    const [own, a, b] = [history[k].time, history[(k + 1) % 3].time, history[(k + 2) % 3].time];
    weights.value[k] = ((time - a) * (time - b)) / ((own - a) * (own - b));
    weights.slope[k] = (time - a + (time - b)) / ((own - a) * (own - b));
  }
  return weights;
}

/** Σ weight · value, formed from differences: the weights add up to `total`, and may be large. */
export function blend(
  history: History,
  field: 'volume' | 'energy' | 'temperature' | 'heatFlux' | 'conductance',
  weights: number[],
  total: 0 | 1,
  out: Float64Array,
): void {
  const [newest, older, oldest] = history.map((level) => level[field]);
  for (let i = 0; i < out.length; i++) {
    out[i] = total * newest[i] + weights[1] * (older[i] - newest[i]) + weights[2] * (oldest[i] - newest[i]);
  }
}

export function blendPressure([newest, older, oldest]: History, weights: number[]): number {
  return (
    newest.pressure +
    weights[1] * (older.pressure - newest.pressure) +
    weights[2] * (oldest.pressure - newest.pressure)
  );
}

/**
 * Conduction at a uniform pressure P, by the backward differentiation formula of order 2:
 *
 *     energy_t + E P volume_t = −q_m      p(volume, energy) = P      Σ mass · volume = 0
 */
export class IsobaricScheme {
  readonly table: PropertyTable;
  private readonly properties;
  private readonly scratch;
  private readonly checkRange: ReturnType<typeof rangeCheck>;

  constructor(
    private readonly medium: Medium,
    private readonly mass: Float64Array,
  ) {
    const zeros = (): Float64Array => new Float64Array(mass.length);
    this.table = new PropertyTable(medium, mass.length);
    this.properties = emptyProperties(mass.length);
    this.checkRange = rangeCheck(medium);
    this.scratch = {
      pressureByVolume: zeros(),
      temperatureByVolume: zeros(),
      energyRate: zeros(),
      volumeRate: zeros(),
      capacity: zeros(),
      energyByPressure: zeros(),
      energyOffset: zeros(),
      sweep: zeros(),
      free: zeros(),
      perPressure: zeros(),
      pressure: zeros(),
    };
  }

  atRest(time: number): Level {
    const zeros = (extra = 0): Float64Array => new Float64Array(this.mass.length + extra);
    return {
      time,
      pressure: 0,
      volume: zeros(),
      energy: zeros(),
      temperature: zeros(),
      heatFlux: zeros(1),
      conductance: zeros(1),
    };
  }

  /** Throws `LeftRange` unless the level is one phase within the fluid's range. */
  check(level: Level): void {
    this.checkRange(level.volume, level.temperature, this.scratch.pressure.fill(level.pressure));
  }

  /**
   * One Newton iteration on the newest level, with the conductances held. It returns the largest change in energy.
   * To first order each cell's energy and volume follow from its new temperature and the change δP, which leaves
   * a tridiagonal system for the temperatures. That is solved for δP = 0 and per unit of δP, and the length fixes δP.
   */
  improve(history: History): number {
    const { mass, table, properties } = this;
    const { pressureByVolume, temperatureByVolume, energyRate, volumeRate } = this.scratch;
    const { capacity, energyByPressure, energyOffset, sweep, free, perPressure } = this.scratch;
    const level = history[0];
    const { volume, energy, temperature, heatFlux, conductance, pressure: P } = level;
    const { value: theta, byEnergy: temperatureByEnergy } = properties.temperature;
    const { value: p, byEnergy: pressureByEnergy } = properties.pressure;
    const { work } = this.medium;
    const N = mass.length;

    table.locate(volume, energy);
    table.readAll(properties);
    table.readVolumeSlope(PRESSURE, pressureByEnergy, pressureByVolume);
    table.readVolumeSlope(TEMPERATURE, temperatureByEnergy, temperatureByVolume);
    const { slope } = parabolaWeights(history, level.time);
    blend(history, 'energy', slope, 0, energyRate);
    blend(history, 'volume', slope, 0, volumeRate);
    temperature.set(theta);
    this.conduct(history, slope);
    const [frontHold, rearHold] = [this.medium.pipe.front, this.medium.pipe.rear].map((wall) =>
      wall.holds === 'temperature' ? 1 : 0,
    );

    // δenergy = capacity δθ + energyByPressure δP + energyOffset, and δvolume = (P + δP − p − p_e δenergy)/p_v.
    for (let i = 0; i < N; i++) {
      const isochoric = temperatureByVolume[i] / pressureByVolume[i];
      capacity[i] = 1 / (temperatureByEnergy[i] - isochoric * pressureByEnergy[i]);
      energyByPressure[i] = -capacity[i] * isochoric;
      energyOffset[i] = energyByPressure[i] * (P - p[i]);
      const squeeze = (work * P * slope[0]) / pressureByVolume[i];
      const inertia = slope[0] - squeeze * pressureByEnergy[i];
      const imbalance =
        energyRate[i] + work * P * volumeRate[i] + inertia * energyOffset[i] + squeeze * (P - p[i]);
      const before = conductance[i] * (i > 0 ? 1 : frontHold);
      const after = conductance[i + 1] * (i + 1 < N ? 1 : rearHold);
      const pivot = mass[i] * inertia * capacity[i] + after + before * (i > 0 ? 1 - sweep[i - 1] : 1);
      const drive = mass[i] * (inertia * energyByPressure[i] + squeeze + work * volumeRate[i]);
      sweep[i] = after / pivot;
      free[i] =
        (heatFlux[i] - heatFlux[i + 1] - mass[i] * imbalance + (i > 0 ? before * free[i - 1] : 0)) / pivot;
      perPressure[i] = ((i > 0 ? before * perPressure[i - 1] : 0) - drive) / pivot;
    }
    let length = 0;
    let lengthByPressure = 0;
    for (let i = N - 1; i >= 0; i--) {
      if (i + 1 < N) {
        free[i] += sweep[i] * free[i + 1];
        perPressure[i] += sweep[i] * perPressure[i + 1];
      }
      length +=
        mass[i] *
        (volume[i] +
          (P - p[i] - pressureByEnergy[i] * (capacity[i] * free[i] + energyOffset[i])) / pressureByVolume[i]);
      lengthByPressure +=
        (mass[i] * (1 - pressureByEnergy[i] * (capacity[i] * perPressure[i] + energyByPressure[i]))) /
        pressureByVolume[i];
    }

    const rise = -length / lengthByPressure;
    let largest = 0;
    level.pressure += rise;
    for (let i = 0; i < N; i++) {
      const warming = free[i] + rise * perPressure[i];
      const gain = capacity[i] * warming + energyByPressure[i] * rise + energyOffset[i];
      temperature[i] += warming;
      energy[i] += gain;
      volume[i] += (level.pressure - p[i] - pressureByEnergy[i] * gain) / pressureByVolume[i];
      largest = Math.max(largest, Math.abs(gain));
    }
    this.conduct(history, slope);
    return largest;
  }

  /** Sets the newest level's heat flux from its temperatures. */
  private conduct(history: History, slope: number[]): void {
    const { mass } = this;
    const { time, temperature, heatFlux, conductance } = history[0];
    const { kappa, front, rear } = this.medium.pipe;
    const K = this.properties.conduction.value;
    const N = mass.length;
    for (let i = 1; i < N; i++) {
      conductance[i] = (kappa * (K[i - 1] + K[i])) / (mass[i - 1] + mass[i]);
      heatFlux[i] = conductance[i] * (temperature[i - 1] - temperature[i]);
    }
    conductance[0] = (2 * kappa * K[0]) / mass[0];
    conductance[N] = (2 * kappa * K[N - 1]) / mass[N - 1];
    // A given flux is the same formula's derivative of the heat put in, so that the energy is right at every level.
    const inflow = (wall: Boundary, face: number, cell: number): number => {
      if (wall.holds === 'temperature') return conductance[face] * (wall.value(time) - temperature[cell]);
      const [now, older, oldest] = history.map((level) => (level.time > 0 ? wall.integral(level.time) : 0));
      return slope[1] * (older - now) + slope[2] * (oldest - now);
    };
    heatFlux[0] = inflow(front, 0, 0);
    heatFlux[N] = -inflow(rear, N, N - 1);
  }
}
