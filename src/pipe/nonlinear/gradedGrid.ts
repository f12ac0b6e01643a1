import { risingRoot } from '../../fluids/root';
import type { Boundary } from '../../physics/walls';
import type { Pipe } from '../pipe';

/** The weight of the even part of the grid, which serves the slow diffusion across the pipe. */
const EVEN = 4;

/** Neighbouring cells differ by at most e to this power. */
const STEEPEST = 0.2;

/** The shortest time that matters at a wall: a small part of its signal, or of a sound crossing if it jumps. */
export function shortestTime(pipe: Pipe, wall: Boundary): number {
  return Math.min(wall.timeScale > 0 ? wall.timeScale / 1000 : 0.01, pipe.duration / 1e4);
}

/** The thinnest layer to resolve. One of thickness 1/γ already holds as much heat as the whole bulk. */
function thinnestLayer(pipe: Pipe, wall: Boundary): number {
  if (wall.holds === 'flux' && wall.peak === 0) return Infinity;
  const diffused = wall.peak === 0 ? Infinity : Math.sqrt(shortestTime(pipe, wall) / pipe.peclet);
  const layer = Math.min(diffused, 0.01 / pipe.gamma);
  return Math.max(1e-9, layer);
}

/**
 * The faces at rest, evenly spaced in ln(x + δ_front) − ln(1 − x + δ_rear) + 4x: growing geometrically from each
 * wall that passes heat. There are as many cells as the grid asks for, or more if the layers need them.
 */
export function gradedFaces(pipe: Pipe): Float64Array {
  const [front, rear] = [pipe.front, pipe.rear].map((wall) => thinnestLayer(pipe, wall));
  const stretch = (x: number): number =>
    Math.log1p(x / front) - Math.log1p((1 - x) / rear) + Math.log1p(1 / rear) + EVEN * x;
  const slope = (x: number): number => 1 / (x + front) + 1 / (1 - x + rear) + EVEN;
  const span = stretch(1);
  const cells = Math.max(pipe.cells, Math.ceil(span / STEEPEST));
  const faces = new Float64Array(cells + 1);
  for (let i = 1; i < cells; i++) {
    faces[i] = risingRoot((x) => [stretch(x) - (span * i) / cells, slope(x)], faces[i - 1], faces[i - 1], 1);
  }
  faces[cells] = 1;
  return faces;
}
