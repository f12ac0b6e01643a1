import type { Medium } from './medium';
import {
  type Box,
  CONDUCTION,
  cubic,
  fitPatch,
  FRICTION,
  type Patch,
  PRESSURE,
  TEMPERATURE,
  valueAt,
} from './patch';
import { LeftRange, limitPassed } from './range';

/** A property of every cell, with its slope along energy at fixed volume. */
export interface Tangent {
  value: Float64Array;
  byEnergy: Float64Array;
}

/** The `Properties` of every cell. Slopes along volume are at fixed energy. */
export interface CellProperties {
  temperature: Tangent;
  pressure: Tangent;
  conduction: Tangent;
  friction: Tangent;
}

export function emptyProperties(cells: number): CellProperties {
  const tangent = (): Tangent => ({ value: new Float64Array(cells), byEnergy: new Float64Array(cells) });
  return { temperature: tangent(), pressure: tangent(), conduction: tangent(), friction: tangent() };
}

/** A box that has been halved along an axis, or holds a patch, or neither while no state has fallen in it. */
interface Region {
  box: Box;
  axis?: number;
  halves?: Region[];
  patch?: Patch;
}

/** Rest lies a third of the way across. Halving keeps it at one or two thirds: on a node, and never on an edge. */
const EVERYTHING: Box = [-65_536, 131_072, -65_536, 131_072];

const NARROWEST = 1e-9;

/** What fitting one patch costs, in cells stepped. */
const FIT_COST = 2000;

/**
 * The fluid's properties, interpolated. Boxes are halved until their patch meets the tolerances, and only where a
 * state falls. Which patch a state gets does not depend on what was asked before.
 */
export class PropertyTable {
  /** The work spent on fitting so far, in cells stepped. */
  effort = 0;
  private readonly root: Region = { box: EVERYTHING };
  /** Each cell's latest patch, and its place there. */
  private readonly patches: Patch[];
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(
    private readonly medium: Medium,
    cells: number,
  ) {
    this.patches = new Array<Patch>(cells).fill(new Float64Array(4));
    this.x = new Float64Array(cells);
    this.y = new Float64Array(cells);
  }

  /** Takes up the cells' states, for the methods below to read. Throws `LeftRange` for one that is no fluid. */
  locate(volume: Float64Array, energy: Float64Array): void {
    const { patches, x, y } = this;
    const { G } = this.medium.pipe;
    for (let i = 0; i < patches.length; i++) {
      const across = volume[i];
      const up = energy[i] - G * across;
      let patch = patches[i];
      if (!(across >= patch[0] && across < patch[1] && up >= patch[2] && up < patch[3])) {
        patch = patches[i] = this.find(across, energy[i], i);
      }
      x[i] = across - patch[4];
      y[i] = up - patch[5];
    }
  }

  readPressure(pressure: Float64Array): void {
    const { patches, x, y } = this;
    for (let i = 0; i < patches.length; i++) pressure[i] = valueAt(patches[i], PRESSURE, x[i], y[i]);
  }

  readAll(properties: CellProperties): void {
    this.readTangent(TEMPERATURE, properties.temperature);
    this.readTangent(PRESSURE, properties.pressure);
    this.readTangent(CONDUCTION, properties.conduction);
    this.readTangent(FRICTION, properties.friction);
  }

  /** The slope of a property along volume at fixed energy, given its slope along energy. */
  readVolumeSlope(property: number, byEnergy: Float64Array, byVolume: Float64Array): void {
    const { patches, x, y } = this;
    const { G } = this.medium.pipe;
    for (let i = 0; i < patches.length; i++) {
      const [patch, dx, dy] = [patches[i], x[i], y[i]];
      let slope = 0;
      for (let at = property + 12; at >= property; at -= 4) {
        slope = slope * dy + patch[at + 1] + dx * (2 * patch[at + 2] + 3 * dx * patch[at + 3]);
      }
      byVolume[i] = slope - G * byEnergy[i];
    }
  }

  /** The properties of one state, off the hot path. */
  lookUp(volume: number, energy: number, cell: number): (property: number) => number {
    const patch = this.find(volume, energy, cell);
    return (property) =>
      valueAt(patch, property, volume - patch[4], energy - this.medium.pipe.G * volume - patch[5]);
  }

  private readTangent(property: number, { value, byEnergy }: Tangent): void {
    const { patches, x, y } = this;
    for (let i = 0; i < patches.length; i++) {
      const patch = patches[i];
      const dx = x[i];
      const dy = y[i];
      const cubed = dy * cubic(patch, property + 12, dx);
      const squared = cubic(patch, property + 8, dx) + cubed;
      const linear = cubic(patch, property + 4, dx) + dy * squared;
      value[i] = cubic(patch, property, dx) + dy * linear;
      byEnergy[i] = linear + dy * (squared + cubed);
    }
  }

  private find(volume: number, energy: number, cell: number): Patch {
    const point = [volume, energy - this.medium.pipe.G * volume];
    let region = this.root;
    const isInside = volume > -1 && point.every((value) => Math.abs(value) < -EVERYTHING[0]);
    while (isInside && (region.patch || region.halves || this.survey(region))) {
      if (region.patch) return region.patch;
      const { axis, halves } = region as Required<Region>;
      region = halves[point[axis] < halves[1].box[2 * axis] ? 0 : 1];
    }
    throw new LeftRange(limitPassed(this.medium, volume, energy), cell);
  }

  /** Gives a region a patch or halves it. False if it can have neither. */
  private survey(region: Region): boolean {
    const { box } = region;
    const widths = [box[1] - box[0], box[3] - box[2]];
    const isVast = widths[0] > (1 + box[0]) / 2 || widths[1] > (1 + Math.abs(box[2])) / 2;
    const fit = isVast ? undefined : fitPatch(this.medium, box);
    if (!isVast) this.effort += FIT_COST;
    // What is usually in the way is the top of the dome, a parabola: its height goes with the square of its width.
    const need = fit?.errors ?? (isVast ? widths : [widths[0] ** 2, widths[1]]);
    const axis = need[0] > need[1] ? 0 : 1;
    if (widths[axis] < NARROWEST || (fit && need[0] + need[1] <= 1)) {
      region.patch = fit?.patch;
      return fit !== undefined;
    }
    const middle = box[2 * axis] + widths[axis] / 2;
    region.axis = axis;
    region.halves = [1, 0].map((side) => ({ box: box.with(2 * axis + side, middle) as Box }));
    return true;
  }
}
