import type { Boundary } from '../../physics/walls';
import type { Medium } from './medium';
import { CONDUCTION, FRICTION, PRESSURE, TEMPERATURE } from './patch';
import { rangeCheck } from './range';
import { type CellProperties, emptyProperties, PropertyTable } from './table';

/** Energy in cells and velocity on faces: what conduction and stress change. */
interface Motion {
  energy: Float64Array;
  velocity: Float64Array;
}

/** Cells of equal mass, in the units of `Medium`. */
export interface Cells extends Motion {
  volume: Float64Array;
  /** Taken at the present volume and at `tangentEnergy`, since volume stays fixed from one sound step to the next. */
  properties: CellProperties;
  tangentEnergy: Float64Array;
  temperature: Float64Array;
  pressure: Float64Array;
  /** The longest stable step from here. */
  stepLimit: number;
}

/** A tangent is trusted while it changes K by less than this share. */
const TANGENT_REACH = 0.02;

/** The part of its stability limit that diffusion may use; at the limit, the shortest waves would not decay. */
const DIFFUSION_SAFETY = 0.9;

/**
 * The symmetric splitting in the mass coordinate m, where nothing is advected:
 *
 *     volume_t = u_m      u_t = −S_m      energy_t = −q_m − E S u_m      S = p − M u_m      q = −K θ_m
 */
export class LagrangianScheme {
  readonly table: PropertyTable;
  /** q on faces, as `conduct` left it. */
  readonly heatFlux: Float64Array;
  private readonly noHeatFlux: Float64Array;
  private readonly stress: Float64Array;
  private readonly temperature: Float64Array;
  private readonly conduction: Float64Array;
  private readonly midpoint: Motion & { volume: Float64Array };
  private readonly pressureByVolume: Float64Array;
  private readonly checkRange: ReturnType<typeof rangeCheck>;

  constructor(private readonly medium: Medium) {
    const { cells } = medium.pipe;
    const zeros = (length = cells): Float64Array => new Float64Array(length);
    this.table = new PropertyTable(medium, cells);
    this.heatFlux = zeros(cells + 1);
    this.noHeatFlux = zeros(cells + 1);
    this.stress = zeros();
    this.temperature = zeros();
    this.conduction = zeros();
    this.midpoint = { volume: zeros(), energy: zeros(), velocity: zeros(cells + 1) };
    this.pressureByVolume = zeros();
    this.checkRange = rangeCheck(medium);
  }

  atRest(): Cells {
    const { cells: count } = this.medium.pipe;
    const zeros = (length = count): Float64Array => new Float64Array(length);
    const cells = {
      volume: zeros(),
      energy: zeros(),
      velocity: zeros(count + 1),
      properties: emptyProperties(count),
      tangentEnergy: zeros(),
      temperature: zeros(),
      pressure: zeros(),
      stepLimit: 0,
    };
    this.takeTangents(cells);
    return cells;
  }

  /** One step of length h into `next`, leaving `now` as it is. Throws `LeftRange`. */
  step(now: Cells, next: Cells, time: number, h: number): void {
    this.dissipate(now, next, time, h / 2);
    this.compress(now, next, h);
    this.takeTangents(next);
    this.dissipate(next, next, time + h / 2, h / 2);
    this.conclude(next);
  }

  /** Sets the heat flux and the viscous stress for the volumes of `cells` and the given energy and velocity. */
  conduct(cells: Cells, motion: Motion, time: number): void {
    const { heatFlux, temperature: theta, conduction: K } = this;
    const { cells: N, kappa, front, rear } = this.medium.pipe;
    if (!this.followTangents(cells, motion)) this.lookUpStrays(cells, motion);
    const conductance = (kappa * N) / 2;
    for (let i = 1; i < N; i++) heatFlux[i] = conductance * (K[i - 1] + K[i]) * (theta[i - 1] - theta[i]);
    heatFlux[0] = inflow(front, time, theta[0], 4 * conductance * K[0]);
    heatFlux[N] = -inflow(rear, time, theta[N - 1], 4 * conductance * K[N - 1]);
  }

  /** Sets temperature, K and stress, and tells whether every cell is within reach of its tangent. */
  private followTangents({ properties, tangentEnergy }: Cells, { energy, velocity }: Motion): boolean {
    const { temperature, conduction, stress } = this;
    const { cells: N, mu } = this.medium.pipe;
    const { value: theta, byEnergy: thetaSlope } = properties.temperature;
    const { value: K, byEnergy: KSlope } = properties.conduction;
    const { value: M, byEnergy: MSlope } = properties.friction;
    let isNear = true;
    for (let i = 0; i < N; i++) {
      const gain = energy[i] - tangentEnergy[i];
      const change = KSlope[i] * gain;
      if (Math.abs(change) > TANGENT_REACH * K[i]) isNear = false;
      temperature[i] = theta[i] + thetaSlope[i] * gain;
      conduction[i] = K[i] + change;
      stress[i] = mu * N * (M[i] + MSlope[i] * gain) * (velocity[i] - velocity[i + 1]);
    }
    return isNear;
  }

  private lookUpStrays({ properties, volume }: Cells, { energy, velocity }: Motion): void {
    const { cells: N, mu } = this.medium.pipe;
    const K = properties.conduction.value;
    for (let i = 0; i < N; i++) {
      if (Math.abs(this.conduction[i] - K[i]) <= TANGENT_REACH * K[i]) continue;
      const lookUp = this.table.lookUp(volume[i], energy[i], i);
      this.temperature[i] = lookUp(TEMPERATURE);
      this.conduction[i] = lookUp(CONDUCTION);
      this.stress[i] = mu * N * lookUp(FRICTION) * (velocity[i] - velocity[i + 1]);
    }
  }

  /** u′ = u − d ΔS/m and energy′ = energy − d (Δq + E S Δū)/m, with ū = (u + u′)/2: total energy changes by the walls' q alone. */
  private push(
    from: Motion,
    to: Motion,
    heatFlux: Float64Array,
    d: number,
    meanVelocity?: Float64Array,
  ): void {
    const { stress } = this;
    const { cells: N } = this.medium.pipe;
    const { work } = this.medium;
    const { energy, velocity } = from;
    const { energy: newEnergy, velocity: newVelocity } = to;
    const rate = d * N;
    let meanBefore = 0;
    for (let i = 0; i < N; i++) {
      const kick = i + 1 < N ? rate * (stress[i] - stress[i + 1]) : 0;
      const mean = velocity[i + 1] + kick / 2;
      newVelocity[i + 1] = velocity[i + 1] + kick;
      newEnergy[i] =
        energy[i] - rate * (heatFlux[i + 1] - heatFlux[i] + work * stress[i] * (mean - meanBefore));
      if (meanVelocity) meanVelocity[i + 1] = mean;
      meanBefore = mean;
    }
  }

  /** Conduction and viscosity over d at fixed volume, by the explicit midpoint rule. */
  private dissipate(from: Cells, to: Motion, time: number, d: number): void {
    this.conduct(from, from, time);
    this.push(from, this.midpoint, this.heatFlux, d / 2);
    this.conduct(from, this.midpoint, time + d / 2);
    this.push(from, to, this.heatFlux, d);
  }

  /** Sound over h: pushes `next` with the pressure half a step along the isentrope, and moves the faces. */
  private compress(now: Cells, next: Cells, h: number): void {
    const { midpoint, table } = this;
    const { work } = this.medium;
    const { cells: N } = this.medium.pipe;
    const { volume, tangentEnergy } = now;
    const { value: pressure, byEnergy } = now.properties.pressure;
    const { energy, velocity, volume: newVolume } = next;
    const { volume: midVolume, energy: midEnergy, velocity: meanVelocity } = midpoint;
    for (let i = 0; i < N; i++) {
      const swell = (h / 2) * N * (velocity[i + 1] - velocity[i]);
      midVolume[i] = volume[i] + swell;
      midEnergy[i] = energy[i] - work * (pressure[i] + byEnergy[i] * (energy[i] - tangentEnergy[i])) * swell;
    }
    table.locate(midVolume, midEnergy);
    table.readPressure(this.stress);
    this.push(next, next, this.noHeatFlux, h, meanVelocity);
    for (let i = 0; i < N; i++) newVolume[i] = volume[i] + h * N * (meanVelocity[i + 1] - meanVelocity[i]);
  }

  /** Reads the table, and finds the limits: h N ρa ≤ 1 for sound, and h N² D ≤ 1 for each diffusion. */
  private takeTangents(cells: Cells): void {
    const { table, pressureByVolume } = this;
    const { work } = this.medium;
    const { cells: N, kappa, mu } = this.medium.pipe;
    const { temperature, pressure, conduction, friction } = cells.properties;
    table.locate(cells.volume, cells.energy);
    table.readAll(cells.properties);
    table.readVolumeSlope(PRESSURE, pressure.byEnergy, pressureByVolume);
    cells.tangentEnergy.set(cells.energy);
    const K = conduction.value;
    let stiffest = 0;
    let diffusivity = 0;
    for (let i = 0; i < N; i++) {
      const stiffness = work * pressure.value[i] * pressure.byEnergy[i] - pressureByVolume[i];
      const heat =
        (kappa / 4) * (K[i > 0 ? i - 1 : i] + 2 * K[i] + K[i + 1 < N ? i + 1 : i]) * temperature.byEnergy[i];
      const momentum = mu * friction.value[i];
      if (stiffness > stiffest) stiffest = stiffness;
      if (heat > diffusivity) diffusivity = heat;
      if (momentum > diffusivity) diffusivity = momentum;
    }
    cells.stepLimit = Math.min(1 / (N * Math.sqrt(stiffest)), DIFFUSION_SAFETY / (N * N * diffusivity));
  }

  private conclude(cells: Cells): void {
    const { volume, energy, tangentEnergy, temperature, pressure } = cells;
    const { value, byEnergy } = cells.properties.pressure;
    if (!this.followTangents(cells, cells)) this.lookUpStrays(cells, cells);
    temperature.set(this.temperature);
    for (let i = 0; i < energy.length; i++)
      pressure[i] = value[i] + byEnergy[i] * (energy[i] - tangentEnergy[i]);
    this.checkRange(volume, temperature, pressure);
  }
}

/** The heat flux from a wall into the cell beside it. */
function inflow(wall: Boundary, time: number, temperature: number, conductance: number): number {
  return wall.holds === 'flux' ? wall.value(time) : conductance * (wall.value(time) - temperature);
}
