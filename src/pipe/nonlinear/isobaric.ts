import { RunStopped } from '../../physics/errors';
import { formatQuantity } from '../../physics/format';
import type { Boundary } from '../../physics/walls';
import { emptySnapshot, type Snapshot, type Solver, type Start } from '../methods/solver';
import type { Pipe } from '../pipe';
import type { Problem } from '../scenario';
import { gradedFaces, shortestTime } from './gradedGrid';
import {
  blend,
  blendPressure,
  type History,
  IsobaricScheme,
  type Level,
  parabolaWeights,
} from './isobaricScheme';
import { Medium } from './medium';
import { LeftRange, stopFor } from './range';

/** How far a step may end from its extrapolation, as a share of the largest energy. Its error is a fifth of that. */
const TOLERANCE = 2e-5;

/** About a millisecond, and one Newton iteration on one cell, in cells stepped explicitly. */
const WORK_PER_CALL = 10_000;
const ITERATION_COST = 2;

/** A small part of the energy that a wall will give to the fluid beside it, for judging errors before it has. */
function faintEnergy(pipe: Pipe, wall: Boundary): number {
  if (wall.peak === 0) return Number.MIN_VALUE;
  if (wall.holds === 'temperature') return 1e-3 * pipe.gamma * wall.peak;
  return wall.peak * Math.sqrt(shortestTime(pipe, wall) * pipe.peclet);
}

/** Shortens a step so that it follows a wall's oscillation and ends on its next corner, leaving no sliver. */
function fitToWall(step: number, wall: Boundary, time: number, shortest: number): number {
  const { end, cosine, sine } = wall.piece(time + shortest);
  const smooth = cosine === 0 && sine === 0 ? step : Math.min(step, 0.2 / wall.angularFrequency);
  const left = end - time;
  return left >= 2 * smooth ? smooth : left > smooth ? left / 2 : left;
}

/** It chooses its own steps, whatever is asked, and reads the times between them off a parabola. */
class IsobaricSolver implements Solver {
  private readonly medium: Medium;
  private readonly restFaces: Float64Array;
  private readonly mass: Float64Array;
  private readonly scheme: IsobaricScheme;
  private readonly snapshot: Snapshot & { faces: Float64Array };
  private readonly scratch: Record<'predicted' | 'heatFlux' | 'conductance', Float64Array>;
  private history: History;
  private spare: Level;
  private step: number;
  /** Errors are judged against the largest energy in the pipe, or this if it is more. */
  private faint: number;
  private shownTime = 0;
  private iterations = 0;
  private stop?: RunStopped;

  constructor(problem: Problem) {
    const { pipe } = problem;
    this.medium = new Medium(problem, 'boukari-nonlinear');
    const faces = (this.restFaces = gradedFaces(pipe));
    this.mass = faces.slice(1).map((face, i) => face - faces[i]);
    this.scheme = new IsobaricScheme(this.medium, this.mass);
    this.snapshot = { ...emptySnapshot(this.mass.length), faces: faces.slice(), wallTemperature: [0, 0] };
    this.scratch = { predicted: this.mass.slice(), heatFlux: faces.slice(), conductance: faces.slice() };
    this.step = Math.min(shortestTime(pipe, pipe.front), shortestTime(pipe, pipe.rear)) / 100;
    this.faint = Math.max(faintEnergy(pipe, pipe.front), faintEnergy(pipe, pipe.rear));
    this.history = [0, -this.step, -2 * this.step].map((time) => this.scheme.atRest(time)) as History;
    this.spare = this.scheme.atRest(0);
  }

  advance(time: number): number {
    const effort = (): number =>
      this.scheme.table.effort + ITERATION_COST * this.iterations * this.mass.length;
    const budget = effort() + WORK_PER_CALL;
    while (this.history[0].time < time && !this.stop && effort() < budget) this.attemptStep();
    this.shownTime = Math.max(this.shownTime, Math.min(time, this.history[0].time));
    if (this.stop && this.shownTime < time) throw this.stop;
    return Math.min(time, this.shownTime);
  }

  read(): Snapshot {
    const { history, snapshot, mass, shownTime: time } = this;
    if (time === 0) return snapshot;
    const { temperature, density, velocity, faces } = snapshot;
    const { heatFlux, conductance } = this.scratch;
    const { front, rear } = this.medium.pipe;
    const N = mass.length;
    const { value, slope } = parabolaWeights(history, time);
    snapshot.pressure.fill(blendPressure(history, value));
    blend(history, 'temperature', value, 1, temperature);
    blend(history, 'heatFlux', value, 1, heatFlux);
    // These two hold the volume and its rate until the loop below converts them.
    blend(history, 'volume', value, 1, density);
    blend(history, 'volume', slope, 0, velocity);
    conductance.set(history[0].conductance);
    if (front.holds === 'flux') heatFlux[0] = front.value(time);
    if (rear.holds === 'flux') heatFlux[N] = -rear.value(time);
    let shift = 0;
    let faceVelocity = 0;
    for (let i = 0; i < N; i++) {
      const swelling = mass[i] * velocity[i];
      faces[i] = this.restFaces[i] + shift;
      shift += mass[i] * density[i];
      density[i] = (0 - density[i]) / (1 + density[i]);
      velocity[i] = faceVelocity + swelling / 2;
      faceVelocity += swelling;
      snapshot.heatFlux[i] = (heatFlux[i] + heatFlux[i + 1]) / 2;
    }
    snapshot.wallTemperature = [
      front.holds === 'flux' ? temperature[0] + heatFlux[0] / conductance[0] : front.value(time),
      rear.holds === 'flux' ? temperature[N - 1] - heatFlux[N] / conductance[N] : rear.value(time),
    ];
    return snapshot;
  }

  private attemptStep(): void {
    const { history, spare: next } = this;
    const { pipe } = this.medium;
    const now = history[0].time;
    // Below this the clock has too few digits, and a step is taken whatever its error.
    const shortest = 1e-11 * (now || Math.min(shortestTime(pipe, pipe.front), shortestTime(pipe, pipe.rear)));
    const step = [pipe.front, pipe.rear].reduce(
      (step, wall) => fitToWall(step, wall, now, shortest),
      Math.max(this.step, shortest),
    );
    const isShortest = this.step <= shortest;
    next.time = now + step;
    let error = Infinity;
    try {
      error = this.solve(next);
      if (error <= 1 || (isShortest && error < Infinity)) {
        this.scheme.check(next);
        this.history = [next, history[0], history[1]];
        this.spare = history[2];
      } else if (isShortest) {
        const seconds = now * pipe.scales.time;
        this.stop = new RunStopped(
          `the implicit step finds no solution at t = ${formatQuantity(seconds, 's')}; heat or cool more gently`,
          seconds,
          'breakdown',
        );
      }
      this.step = step * Math.max(0.2, Math.min(2, 0.85 / Math.cbrt(error)));
    } catch (left) {
      if (!(left instanceof LeftRange)) throw left;
      // Shorter steps close in on the moment; or they show that only a rough guess had strayed.
      this.step = step / 4;
      if (!isShortest && !(error <= 1 && step < 1e-6 * now)) return;
      this.shownTime = now;
      this.stop = stopFor(this.medium, left, this.read().faces!, now);
    }
  }

  /** Solves for the next level, and returns its error as a share of the tolerance: Infinity without convergence. */
  private solve(next: Level): number {
    const { history } = this;
    const { predicted } = this.scratch;
    const { value } = parabolaWeights(history, next.time);
    blend(history, 'volume', value, 1, next.volume);
    blend(history, 'energy', value, 1, predicted);
    next.energy.set(predicted);
    next.pressure = blendPressure(history, value);
    for (let iteration = 0; iteration < 8; iteration++) {
      this.iterations++;
      const change = this.scheme.improve([next, history[0], history[1]]);
      let largest = this.faint;
      let miss = 0;
      for (let i = 0; i < predicted.length; i++) {
        largest = Math.max(largest, Math.abs(next.energy[i]));
        miss = Math.max(miss, Math.abs(next.energy[i] - predicted[i]));
      }
      if (!Number.isFinite(change)) break;
      if (change <= 0.1 * TOLERANCE * largest) return miss / largest / TOLERANCE;
    }
    return Infinity;
  }
}

/** `boukari-nonlinear`: the real fluid at uniform pressure, on a graded grid, by implicit steps. */
export const start: Start = (problem) => new IsobaricSolver(problem);
