/**
 * One cell's `Properties` at `energy`, with their slopes along it. They serve from one sound step to the next, while
 * volume stays fixed. One object is much quicker to read than an element from each of many arrays.
 */
export class CellTangent {
  energy = NaN;
  theta = NaN;
  thetaSlope = NaN;
  p = NaN;
  pSlope = NaN;
  K = NaN;
  KSlope = NaN;
  M = NaN;
  MSlope = NaN;
  /** The largest change in K for which the tangent is trusted. */
  reach = NaN;

  reaches(energy: number): boolean {
    return Math.abs(this.KSlope * (energy - this.energy)) <= this.reach;
  }
}
