import { RunStopped } from '../../physics/errors';
import type { TimeWindow } from '../../scenario/timeWindow';
import { cellIndex, type Point } from '../chamber';
import { cellCount, isLeapt, STEPPING_BUDGET } from './budget';
import { balanceOf } from './heatBalance';
import type { ChamberHistory, Line } from './history';
import { instantsOf } from './instants';
import { heatingLooks, type Listening, listeningOf, roundTrip, soundLooks, soundStride } from './looks';
import { cellsAlong } from './places';
import { RangeSurvey } from './rangeSurvey';
import { Sampler } from './sampler';
import type { SeekableRun } from './seekableRun';
import { Envelope, soundOf, Swing } from './swing';

/** A look at the exact solution costs about as much as this many steps. */
const EXACT_LOOK_STEPS = 20;
/** The end of a blow-up would flatten all that came before, so only this share of the run sets the ranges. */
const TRUSTED = 0.6;

export interface HistoryRequest {
  part: 'whole' | 'detail';
  window: TimeWindow;
  probes: Point[];
  line: Line;
  /** Times (s) that must be among the instants. */
  extraTimes: number[];
}

/** Numbers at one instant, and the least and greatest since the one before wherever that was looked into. */
export interface Reading {
  values: Float64Array;
  envelope?: { low: Float64Array; high: Float64Array };
}

/** One instant, in scaled units: the probes and then the line, laid out as a `Sampler` does. */
export interface Row extends Reading {
  time: number;
  /** See `balanceOf`. */
  balance: Reading;
}

/** The instants since the batch before, and the ranges so far. */
export interface HistoryBatch {
  rows: Row[];
  ranges: ChamberHistory['ranges'];
}

/** Each part's last survey, so that the colours keep their scale when a probe or the line has moved. */
const surveys = new WeakMap<SeekableRun, Record<string, { key: string; survey: RangeSurvey }>>();

function surveyOf(run: SeekableRun, part: string, times: number[]): RangeSurvey {
  const known = surveys.get(run) ?? {};
  const key = times.join();
  if (known[part]?.key !== key) known[part] = { key, survey: new RangeSurvey(run.chamber, times) };
  surveys.set(run, known);
  return known[part].survey;
}

/** Takes a run across a window, keeping the probes and the line at a bounded number of instants, and their envelopes. */
export class Recorder {
  private readonly times: number[];
  private readonly probes: number[];
  private readonly sampler: Sampler;
  private readonly survey: RangeSurvey;
  private readonly scratch: Float64Array;
  private readonly listening: Listening[];
  private rows: Row[] = [];
  private trustedUntil = Infinity;

  constructor(
    private readonly source: SeekableRun,
    private readonly request: HistoryRequest,
    isExact = false,
    /** The steps times cells that a run which leaps may spend on following the sound. */
    budget = STEPPING_BUDGET,
  ) {
    const { chamber, acoustic } = source;
    this.probes = request.probes.map((probe) => cellIndex(chamber, probe));
    this.times = instantsOf(chamber, acoustic, request.window, request.extraTimes);
    this.sampler = new Sampler(chamber, [...this.probes, ...cellsAlong(chamber, request.line)]);
    this.survey = surveyOf(source, request.part, this.times);
    this.scratch = this.sampler.blank();
    const price = isExact ? EXACT_LOOK_STEPS / soundStride(chamber) : 1;
    this.listening = acoustic
      ? listeningOf(chamber, this.times, source.solver.leaps ? budget : Infinity, price)
      : this.times.map(() => 'none');
  }

  /** Yields the share done, about every millisecond. */
  *run(): Generator<number, void> {
    try {
      if (this.source.solver.leaps) yield* this.preview();
      yield* this.record();
    } catch (error) {
      if (error instanceof RunStopped && error.reason === 'blow-up')
        this.trustedUntil = (TRUSTED * error.time) / this.source.chamber.scales.time;
      throw error;
    } finally {
      this.source.release(this.request.part);
    }
  }

  /** What is new since the last call. */
  take(): HistoryBatch | undefined {
    if (this.rows.length === 0 && this.trustedUntil === Infinity) return undefined;
    return { rows: this.rows.splice(0), ranges: this.survey.ranges(this.trustedUntil) };
  }

  private *preview(): Generator<number, void> {
    const { source, survey, times, request } = this;
    try {
      for (const index of survey.previews()) {
        if (!survey.wants(index)) continue;
        survey.measure(index, yield* source.seek(request.part, times[index], () => 0));
        yield 0;
      }
    } catch (error) {
      // The record gets there by itself, with all that comes before.
      if (!(error instanceof RunStopped)) throw error;
    }
  }

  private *record(): Generator<number, void> {
    const { source, sampler, survey, times, request } = this;
    const { chamber, acoustic, solver } = source;
    const byInstants = (solver.leaps && isLeapt(chamber)) || (!acoustic && request.window.scale === 'log');
    const heatingCount = solver.leaps && cellCount(chamber) > 2 ** 14 ? 8 : 16;
    let swing: Swing | undefined;
    for (const [index, time] of times.entries()) {
      const share = (reached: number): number =>
        byInstants ? index / times.length : reached / times[times.length - 1];
      const before = times[Math.max(0, index - 1)];
      const listening = this.listening[index];
      let trip: Envelope | undefined;
      let envelope: Envelope | undefined;
      let swings: Envelope | undefined;
      const sound = soundLooks(chamber, listening, before, time);
      const looks = new Set([...sound, ...heatingLooks(chamber, before, time, heatingCount)]);
      for (const step of [...looks].sort((a, b) => a - b)) {
        const at = step * chamber.step;
        const instant = yield* source.seek(request.part, at, share, false);
        const values = sampler.read(instant, at, this.scratch);
        if (at > before) (envelope ??= new Envelope(values)).widen(values);
        if (!acoustic) {
          const balance = balanceOf(chamber, instant, at, this.probes);
          (swings ??= new Envelope(balance)).widen(balance);
        }
        if (listening === 'trip' && at >= time - roundTrip(chamber))
          (trip ??= new Envelope(values)).widen(values);
        yield share(at);
      }
      const instant = yield* source.seek(request.part, time, share);
      const values = sampler.read(instant, time);
      if (trip) swing = new Swing(trip, soundOf(chamber, instant, values));
      else if (swing) swing.addTo((envelope ??= new Envelope(values)), soundOf(chamber, instant, values));
      envelope?.widen(values);
      if (survey.wants(index)) survey.measure(index, instant);
      const balance = balanceOf(chamber, instant, time, this.probes);
      swings?.widen(balance);
      this.rows.push({ time, values, envelope, balance: { values: balance, envelope: swings } });
      yield share(time);
    }
  }
}
