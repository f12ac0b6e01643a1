import type { Boundary } from '../../physics/walls';
import { CellTangent } from './cellTangent';
import type { Medium } from './medium';
import { PRESSURE, TEMPERATURE } from './patch';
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
  temperature: Float64Array;
  pressure: Float64Array;
  /** The longest stable step from here. */
  stepLimit: number;
}

interface PlainCells extends Cells {
  tangents: CellTangent[];
}

/** A way to step `Cells`. It takes only those that its own `atRest` has made, and a run needs two of them. */
export interface Scheme {
  readonly table: PropertyTable;
  /** q on faces, valid after `conduct` and until the next step. */
  readonly heatFlux: Float64Array;
  atRest(): Cells;
  /** One step of length h into `next`, leaving `now` as it is. Throws `LeftRange`. */
  step(now: Cells, next: Cells, time: number, h: number): void;
  /** Sets `heatFlux` to that of the cells. */
  conduct(cells: Cells, time: number): void;
}

/** A tangent is trusted while it changes K by less than this share. */
export const TANGENT_REACH = 0.02;

/** The part of its stability limit that diffusion may use; at the limit, the shortest waves would not decay. */
export const DIFFUSION_SAFETY = 0.9;

/**
 * The symmetric splitting in the mass coordinate m, where nothing is advected:
 *
 *     volume_t = u_m      u_t = −S_m      energy_t = −q_m − E S u_m      S = p − M u_m      q = −K θ_m
 *
 * It runs where WebAssembly does not, and is the specification of `tunedScheme`.
 */
export class LagrangianScheme implements Scheme {
  readonly table: PropertyTable;
  readonly heatFlux: Float64Array;
  /** The motion between the parts of a step, and half way through one. */
  private readonly between: Motion;
  private readonly midpoint: Motion & { volume: Float64Array; pressure: Float64Array };
  private readonly properties: CellProperties;
  private readonly pressureByVolume: Float64Array;
  private readonly checkRange: ReturnType<typeof rangeCheck>;

  constructor(private readonly medium: Medium) {
    const { cells } = medium.pipe;
    const zeros = (length = cells): Float64Array => new Float64Array(length);
    this.table = new PropertyTable(medium, cells);
    this.heatFlux = zeros(cells + 1);
    this.between = { energy: zeros(), velocity: zeros(cells + 1) };
    this.midpoint = { energy: zeros(), velocity: zeros(cells + 1), volume: zeros(), pressure: zeros() };
    this.properties = emptyProperties(cells);
    this.pressureByVolume = zeros();
    this.checkRange = rangeCheck(medium);
  }

  atRest(): PlainCells {
    const { cells: count } = this.medium.pipe;
    const zeros = (length = count): Float64Array => new Float64Array(length);
    const cells = {
      volume: zeros(),
      energy: zeros(),
      velocity: zeros(count + 1),
      tangents: Array.from({ length: count }, () => new CellTangent()),
      temperature: zeros(),
      pressure: zeros(),
      stepLimit: 0,
    };
    this.takeTangents(cells, cells.energy);
    return cells;
  }

  step(now: PlainCells, next: PlainCells, time: number, h: number): void {
    const { between } = this;
    this.dissipate(now, now, between, time, h / 2);
    this.compress(now, between, next.volume, h);
    this.takeTangents(next, between.energy);
    this.dissipate(next, between, next, time + h / 2, h / 2);
    this.conclude(next);
  }

  conduct(cells: PlainCells, time: number): void {
    this.diffuse(cells, cells, cells, this.midpoint, time, 0);
  }

  /** Conduction and viscosity over d at the volumes of `cells`, by the explicit midpoint rule. */
  private dissipate(cells: PlainCells, from: Motion, to: Motion, time: number, d: number): void {
    this.diffuse(cells, from, from, this.midpoint, time, d / 2);
    this.diffuse(cells, this.midpoint, from, to, time + d / 2, d);
  }

  private diffuse(cells: PlainCells, at: Motion, from: Motion, to: Motion, time: number, d: number): void {
    if (!this.push(cells.tangents, at, from, to, time, d))
      this.push(this.lookUpStrays(cells, at.energy), at, from, to, time, d);
  }

  /**
   * u′ = u − d ΔS/m and energy′ = energy − d (Δq + E S Δū)/m, with ū = (u + u′)/2: total energy changes by the walls' q alone.
   * q and the viscous S are those of the motion `at`. Tells whether all of it was within reach of the tangents.
   * With d = 0 it only fills `heatFlux`.
   */
  private push(
    tangents: CellTangent[],
    at: Motion,
    from: Motion,
    to: Motion,
    time: number,
    d: number,
  ): boolean {
    const { heatFlux } = this;
    const { work } = this.medium;
    const { cells: N, kappa, mu, front, rear } = this.medium.pipe;
    const { energy: atEnergy, velocity: atVelocity } = at;
    const { energy, velocity } = from;
    const { energy: newEnergy, velocity: newVelocity } = to;
    const rate = d * N;
    const conductance = (kappa * N) / 2;
    const viscosity = mu * N;

    // One pass over the faces, which carries along the cell and the face before.
    const first = tangents[0];
    const firstGain = atEnergy[0] - first.energy;
    let thetaBefore = first.theta + first.thetaSlope * firstGain;
    let KBefore = first.K + first.KSlope * firstGain;
    let behind = atVelocity[1];
    let stressBefore = -viscosity * (first.M + first.MSlope * firstGain) * behind;
    heatFlux[0] = inflow(front, time, thetaBefore, 4 * conductance * KBefore);
    let fluxBefore = heatFlux[0];
    let meanBefore = 0;
    let isNear = first.reaches(atEnergy[0]);
    for (let i = 1; i < N; i++) {
      const cell = tangents[i];
      const cellEnergy = atEnergy[i];
      const gain = cellEnergy - cell.energy;
      if (!cell.reaches(cellEnergy)) isNear = false;
      const theta = cell.theta + cell.thetaSlope * gain;
      const K = cell.K + cell.KSlope * gain;
      const ahead = atVelocity[i + 1];
      const stress = viscosity * (cell.M + cell.MSlope * gain) * (behind - ahead);
      const flux = conductance * (KBefore + K) * (thetaBefore - theta);
      const kick = rate * (stressBefore - stress);
      const u = velocity[i];
      const mean = u + kick / 2;
      newVelocity[i] = u + kick;
      newEnergy[i - 1] =
        energy[i - 1] - rate * (flux - fluxBefore + work * stressBefore * (mean - meanBefore));
      if (d === 0) heatFlux[i] = flux;
      behind = ahead;
      thetaBefore = theta;
      KBefore = K;
      stressBefore = stress;
      fluxBefore = flux;
      meanBefore = mean;
    }
    heatFlux[N] = -inflow(rear, time, thetaBefore, 4 * conductance * KBefore);
    newEnergy[N - 1] = energy[N - 1] - rate * (heatFlux[N] - fluxBefore - work * stressBefore * meanBefore);
    return isNear;
  }

  /** The cells' tangents, but the table's values for those that do not reach this energy. */
  private lookUpStrays({ tangents, volume }: PlainCells, energy: Float64Array): CellTangent[] {
    return tangents.map((cell, i) => {
      if (cell.reaches(energy[i])) return cell;
      const [theta, p, K, M] = this.table.lookUp(volume[i], energy[i], i);
      return Object.assign(new CellTangent(), cell, { energy: energy[i], theta, p, K, M });
    });
  }

  /** Sound over h: the same push, with no q and with the pressure half a step along the isentrope for S. It moves the faces. */
  private compress(now: PlainCells, { energy, velocity }: Motion, newVolume: Float64Array, h: number): void {
    const { table } = this;
    const { work } = this.medium;
    const { cells: N } = this.medium.pipe;
    const { volume, tangents } = now;
    const { volume: midVolume, energy: midEnergy, pressure: midPressure } = this.midpoint;
    const rate = h * N;
    for (let i = 0; i < N; i++) {
      const swell = (rate / 2) * (velocity[i + 1] - velocity[i]);
      const cell = tangents[i];
      const cellEnergy = energy[i];
      midEnergy[i] = cellEnergy - work * (cell.p + cell.pSlope * (cellEnergy - cell.energy)) * swell;
      midVolume[i] = volume[i] + swell;
    }
    table.locate(midVolume, midEnergy);
    table.readPressure(midPressure);
    let meanBefore = 0;
    for (let i = 0; i < N; i++) {
      const stress = midPressure[i];
      const kick = i + 1 < N ? rate * (stress - midPressure[i + 1]) : 0;
      const mean = velocity[i + 1] + kick / 2;
      const swell = rate * (mean - meanBefore);
      velocity[i + 1] += kick;
      energy[i] -= work * stress * swell;
      newVolume[i] = volume[i] + swell;
      meanBefore = mean;
    }
  }

  /** Reads the table, and finds the limits: h N ρa ≤ 1 for sound, and h N² D ≤ 1 for each diffusion. */
  private takeTangents(cells: PlainCells, energy: Float64Array): void {
    const { table, properties, pressureByVolume } = this;
    const { work } = this.medium;
    const { cells: N, kappa, mu } = this.medium.pipe;
    const { volume, tangents } = cells;
    const { value: theta, byEnergy: thetaSlope } = properties.temperature;
    const { value: p, byEnergy: pSlope } = properties.pressure;
    const { value: K, byEnergy: KSlope } = properties.conduction;
    const { value: M, byEnergy: MSlope } = properties.friction;
    table.locate(volume, energy);
    table.readAll(properties);
    table.readVolumeSlope(PRESSURE, pSlope, pressureByVolume);
    let stiffest = 0;
    let diffusivity = 0;
    for (let i = 0; i < N; i++) {
      const cell = tangents[i];
      cell.energy = energy[i];
      cell.theta = theta[i];
      cell.thetaSlope = thetaSlope[i];
      cell.p = p[i];
      cell.pSlope = pSlope[i];
      cell.K = K[i];
      cell.KSlope = KSlope[i];
      cell.M = M[i];
      cell.MSlope = MSlope[i];
      cell.reach = TANGENT_REACH * cell.K;
      const stiffness = work * cell.p * cell.pSlope - pressureByVolume[i];
      const heat =
        (kappa / 4) * (K[i > 0 ? i - 1 : i] + 2 * cell.K + K[i + 1 < N ? i + 1 : i]) * cell.thetaSlope;
      const momentum = mu * cell.M;
      if (stiffness > stiffest) stiffest = stiffness;
      if (heat > diffusivity) diffusivity = heat;
      if (momentum > diffusivity) diffusivity = momentum;
    }
    cells.stepLimit = Math.min(1 / (N * Math.sqrt(stiffest)), DIFFUSION_SAFETY / (N * N * diffusivity));
  }

  private conclude({ volume, energy, tangents, temperature, pressure }: PlainCells): void {
    for (let i = 0; i < tangents.length; i++) {
      const cell = tangents[i];
      const cellEnergy = energy[i];
      const gain = cellEnergy - cell.energy;
      const isNear = cell.reaches(cellEnergy);
      pressure[i] = cell.p + cell.pSlope * gain;
      temperature[i] = cell.theta + cell.thetaSlope * gain;
      if (!isNear) temperature[i] = this.table.lookUp(volume[i], energy[i], i)[TEMPERATURE];
    }
    this.checkRange(volume, temperature, pressure);
  }
}

/** The heat flux from a wall into the cell beside it. */
function inflow(wall: Boundary, time: number, temperature: number, conductance: number): number {
  return wall.holds === 'flux' ? wall.value(time) : conductance * (wall.value(time) - temperature);
}
