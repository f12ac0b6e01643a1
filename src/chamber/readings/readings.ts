import type { Field } from '../../physics/fields';
import type { SchemeId } from '../../schemes/schemes';
import { nusseltOf } from '../analysis/buoyancy/nusselt';
import { facingThermostats, onsetOf } from '../analysis/buoyancy/thermostats';
import { relativeSpeed } from '../analysis/directions';
import { type ChamberGroups, chamberGroupsOf } from '../analysis/groups';
import { differenceOf, profileAlong } from '../analysis/sampling';
import { chamberCourantLimit } from '../methods/stability';
import type { Cause, ChamberHistory, FieldFrame, Line } from '../recording/history';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import { type Curve, curveAt, firstReaching, turnsOf, valueOn } from './curves';
import { driveFrequency, type Layer, layerOf, type Loop, loopOf } from './cycle';
import { type LayerField, penetrationDepth, rottMode } from './rott';

/** What one method has recorded for one scenario. */
export interface ChamberRecorded {
  method: ChamberMethodId;
  whole: ChamberHistory;
  failure?: { time?: number };
  /** The pressure at the end, where there is an exact one to hold it against. */
  last?: FieldFrame;
}

/** A sound that goes as exp(−rate t) cos(2π t/period), in 1/s and s. */
export interface Ringing {
  rate: number;
  period: number;
}

/** A layer between a warm floor and a cool ceiling. */
export interface HeatedBelow {
  /** ΔT between them, and what a parcel loses of it by rising, a_g H. Both in K. */
  gap: number;
  cooling: number;
  rayleigh: number;
  /** Rayleigh's limit for this shape, without the adiabatic gradient. */
  critical: number;
  /** The heat that it carries late in the run, over that of conduction. */
  nusselt: number;
}

const NO_CURVE: Curve = { x: new Float64Array(), y: new Float64Array() };

/** Numbers read off the first method's run, in SI units and as changes from rest. NaN for whatever it does not reach. */
export class ChamberReadings {
  /** The history of a run that reached its end. One that was stopped or cancelled has none that can be trusted. */
  private readonly history: ChamberHistory | undefined;

  constructor(
    readonly problem: ChamberProblem,
    readonly runs: ChamberRecorded[],
    private readonly run: ChamberRecorded | null = runs.at(0) ?? null,
  ) {
    const { duration, step, scales } = problem.chamber;
    const isWhole = (run?.whole.times.at(-1) ?? 0) >= (duration - step) * scales.time;
    this.history = isWhole && !run?.failure ? run?.whole : undefined;
  }

  /** The same for another method of the scenario. */
  of(method: ChamberMethodId): ChamberReadings {
    return new ChamberReadings(
      this.problem,
      this.runs,
      this.runs.find((run) => run.method === method) ?? null,
    );
  }

  get groups(): ChamberGroups {
    return chamberGroupsOf(this.problem);
  }

  get end(): number {
    return this.history?.times.at(-1) ?? NaN;
  }

  /** When the run blew up. */
  get stoppedAt(): number {
    return this.run?.failure?.time ?? NaN;
  }

  courantLimit(id: SchemeId): number {
    return chamberCourantLimit(id, this.problem.chamber);
  }

  /** The share by which a scheme carries a wave of so many cells too slowly, at an angle in degrees from the grid's axis. */
  lag(id: SchemeId, wavelength: number, degrees: number): number {
    return 1 - relativeSpeed(id, this.problem.chamber, wavelength, (degrees * Math.PI) / 180);
  }

  private curve(field: Field | 'vx' | 'vy', probe: number): Curve {
    return this.history ? curveAt(this.history.times, this.history.probes[field], probe) : NO_CURVE;
  }

  /** The value at a probe, counted from 0; by default at the end. */
  at(field: Field, probe: number, time = this.end): number {
    return valueOn(this.curve(field, probe), time);
  }

  /** When a probe first rises to a value. */
  timeToReach(field: Field, probe: number, value: number): number {
    return firstReaching(this.curve(field, probe), value);
  }

  /** The part of a probe's warming at the end that one cause has brought. */
  warming(cause: Cause, probe: number): number {
    return this.history ? curveAt(this.history.times, this.history.warming[cause], probe).y.at(-1)! : NaN;
  }

  get heatedBelow(): HeatedBelow {
    const { problem, history } = this;
    const pair = facingThermostats(problem);
    if (pair?.lighter !== 'below')
      return { gap: NaN, cooling: NaN, rayleigh: NaN, critical: NaN, nusselt: NaN };
    return {
      gap: pair.gap,
      cooling: this.groups.adiabaticGradient * pair.distance,
      rayleigh: pair.rayleigh,
      critical: onsetOf(problem, pair).critical,
      nusselt: history ? nusseltOf(problem, pair, history).value : NaN,
    };
  }

  /** The relative L2 error of the pressure at the end: over the chamber, or along a line. */
  error(line?: Line): number {
    const [own, exact] = [this.run?.last, this.of('exact').run?.last];
    if (!own || !exact) return NaN;
    const [a, b] = [own, exact].map((frame) => {
      const values = line && Float64Array.from(profileAlong(frame, line).y);
      return values ? { cells: values.length, rows: 1, values } : frame;
    });
    return differenceOf(a, b).relative;
  }

  /** How the motion along the chamber dies away at a probe, from its second swing to its last. */
  ringing(probe: number): Ringing {
    const turns = turnsOf(this.curve('vx', probe)).slice(2);
    // Against the mean of its two neighbours, a turn's height is free of any slow drift.
    const swings = turns.slice(1, -1).map(({ at, height }, i) => ({
      at,
      size: Math.abs(height - (turns[i].height + turns[i + 2].height) / 2),
    }));
    if (swings.length < 2) return { rate: NaN, period: NaN };
    const [first, last] = [swings[0], swings[swings.length - 1]];
    const time = last.at - first.at;
    return { rate: Math.log(first.size / last.size) / time, period: (2 * time) / (swings.length - 1) };
  }

  /** The same of the lowest mode between two thermostats, by Rott's theory. */
  get rott(): Ringing {
    const { re, im } = rottMode(this.problem);
    return { rate: -re, period: (2 * Math.PI) / im };
  }

  /** The same without the walls' losses, where viscosity and conduction act in the bulk alone. */
  get bulk(): Ringing {
    const { mu, gamma, peclet, scales } = this.problem.chamber;
    return {
      rate: (Math.PI ** 2 * (mu + (gamma - 1) / peclet)) / (2 * scales.time),
      period: 2 * scales.time,
    };
  }

  /** Of the sine that drives the first wire. */
  get frequency(): number {
    return driveFrequency(this.problem);
  }

  penetrationDepth(field: LayerField): number {
    return penetrationDepth(this.problem.fluid, field, this.frequency);
  }

  /** Across a channel that a sine drives. */
  layer(field: LayerField): Layer | undefined {
    return this.history && layerOf(this.problem, this.history, field);
  }

  loop(probe: number): Loop | undefined {
    return this.history && loopOf(this.problem, this.history, probe);
  }
}
