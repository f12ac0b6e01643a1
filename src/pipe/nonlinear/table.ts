import type { Medium } from './medium';
import {
  type Box,
  CONDUCTION,
  cubic,
  cubicSlope,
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

/** The patch of a cell that has not been located yet. It holds no state. */
const NOWHERE: Patch = { xLow: NaN, xHigh: NaN, yLow: NaN, yHigh: NaN, x0: NaN, y0: NaN, bicubics: [] };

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
  /** The latest patch of a run that began at each cell, and each cell's place in its own patch. */
  private readonly patches: Patch[];
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  /** Neighbours mostly share a patch, and are read together. For the first of such a run: the cell after its last. */
  private readonly runEnd: Int32Array;

  constructor(
    private readonly medium: Medium,
    cells: number,
  ) {
    this.patches = new Array<Patch>(cells).fill(NOWHERE);
    this.x = new Float64Array(cells);
    this.y = new Float64Array(cells);
    this.runEnd = new Int32Array(cells);
  }

  /** Takes up the cells' states, for the methods below to read. Throws `LeftRange` for one that is no fluid. */
  locate(volume: Float64Array, energy: Float64Array): void {
    const { patches, x, y, runEnd } = this;
    const { G } = this.medium.pipe;
    const cells = patches.length;
    for (let i = 0; i < cells;) {
      const first = i;
      if (!holds(patches[i], volume[i], energy[i] - G * volume[i]))
        patches[i] = this.find(volume[i], energy[i], i);
      const patch = patches[i];
      for (; i < cells; i++) {
        const across = volume[i];
        const up = energy[i] - G * across;
        if (!holds(patch, across, up)) break;
        x[i] = across - patch.x0;
        y[i] = up - patch.y0;
      }
      runEnd[first] = i;
    }
  }

  readPressure(pressure: Float64Array): void {
    const { patches, x, y, runEnd } = this;
    for (let i = 0; i < patches.length;) {
      const { 0: a, 1: b, 2: c, 3: d } = patches[i].bicubics[PRESSURE];
      for (const end = runEnd[i]; i < end; i++) {
        const dx = x[i];
        const dy = y[i];
        pressure[i] = cubic(a, dx) + dy * (cubic(b, dx) + dy * (cubic(c, dx) + dy * cubic(d, dx)));
      }
    }
  }

  readAll(properties: CellProperties): void {
    this.readTangent(TEMPERATURE, properties.temperature);
    this.readTangent(PRESSURE, properties.pressure);
    this.readTangent(CONDUCTION, properties.conduction);
    this.readTangent(FRICTION, properties.friction);
  }

  /** The slope of a property along volume at fixed energy, given its slope along energy. */
  readVolumeSlope(property: number, byEnergy: Float64Array, byVolume: Float64Array): void {
    const { patches, x, y, runEnd } = this;
    const { G } = this.medium.pipe;
    for (let i = 0; i < patches.length;) {
      const { 0: a, 1: b, 2: c, 3: d } = patches[i].bicubics[property];
      for (const end = runEnd[i]; i < end; i++) {
        const dx = x[i];
        const dy = y[i];
        const slope =
          cubicSlope(a, dx) + dy * (cubicSlope(b, dx) + dy * (cubicSlope(c, dx) + dy * cubicSlope(d, dx)));
        byVolume[i] = slope - G * byEnergy[i];
      }
    }
  }

  /** The properties of one state, off the hot path. */
  lookUp(volume: number, energy: number, cell: number): number[] {
    const { x0, y0, bicubics } = this.find(volume, energy, cell);
    return bicubics.map((bicubic) =>
      valueAt(bicubic, volume - x0, energy - this.medium.pipe.G * volume - y0),
    );
  }

  /** The busiest loop, so its cubics are written out. */
  private readTangent(property: number, { value, byEnergy }: Tangent): void {
    const { patches, x, y, runEnd } = this;
    for (let i = 0; i < patches.length;) {
      const { 0: a, 1: b, 2: c, 3: d } = patches[i].bicubics[property];
      const { c0: a0, c1: a1, c2: a2, c3: a3 } = a;
      const { c0: b0, c1: b1, c2: b2, c3: b3 } = b;
      const { c0: c0, c1: c1, c2: c2, c3: c3 } = c;
      const { c0: d0, c1: d1, c2: d2, c3: d3 } = d;
      for (const end = runEnd[i]; i < end; i++) {
        const dx = x[i];
        const dy = y[i];
        const cubed = dy * (d0 + dx * (d1 + dx * (d2 + dx * d3)));
        const squared = c0 + dx * (c1 + dx * (c2 + dx * c3)) + cubed;
        const linear = b0 + dx * (b1 + dx * (b2 + dx * b3)) + dy * squared;
        value[i] = a0 + dx * (a1 + dx * (a2 + dx * a3)) + dy * linear;
        byEnergy[i] = linear + dy * (squared + cubed);
      }
    }
  }

  /** The patch that holds one state. Throws `LeftRange` if it is no fluid. */
  find(volume: number, energy: number, cell: number): Patch {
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

function holds(patch: Patch, x: number, y: number): boolean {
  return x >= patch.xLow && x < patch.xHigh && y >= patch.yLow && y < patch.yHigh;
}
