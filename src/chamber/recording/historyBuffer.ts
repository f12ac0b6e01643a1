import { FIELDS } from '../../physics/fields';
import { bySides, type Chamber } from '../chamber';
import { extentOver } from './extents';
import { TOTALS } from './heatBalance';
import { CAUSES, type ChamberHistory, type Samples } from './history';
import { instantsOf } from './instants';
import { cellsAlong, CHANNELS } from './places';
import type { HistoryBatch, HistoryRequest, Reading } from './recorder';

/** One channel at some of a row's places, in SI units, with room for every instant. */
class Column {
  private readonly values: Float64Array | Float32Array;
  private bounds: (Float64Array | Float32Array)[] | undefined;

  constructor(
    Numbers: Float64ArrayConstructor | Float32ArrayConstructor,
    instants: number,
    /** Where its places start in a row, and how many there are. */
    private readonly start: number,
    private readonly places: number,
    private readonly scale: number,
  ) {
    this.values = new Numbers(instants * places);
  }

  set(instant: number, { values, envelope }: Reading): void {
    const { start, places, scale } = this;
    const copy = (from: Float64Array, into: Float64Array | Float32Array): void => {
      for (let i = 0; i < places; i++) into[instant * places + i] = scale * from[start + i];
    };
    copy(values, this.values);
    if (envelope) this.bounds ??= [this.values.slice(), this.values.slice()];
    if (!this.bounds) return;
    copy(envelope?.low ?? values, this.bounds[0]);
    copy(envelope?.high ?? values, this.bounds[1]);
  }

  upTo(instants: number): Samples {
    const { places } = this;
    const values = this.values.subarray(0, instants * places);
    const [low, high] = this.bounds?.map((bound) => bound.subarray(0, values.length)) ?? [values, values];
    return { places, values, low, high };
  }
}

/** Gathers a recorder's batches. What a history holds never changes, so anyone may keep one. */
export class HistoryBuffer {
  history: ChamberHistory;
  private readonly times: Float64Array;
  private readonly totals: Column[];
  private readonly warming: Column[];
  private readonly probes: Column[];
  private readonly along: Column[];
  private count = 0;

  constructor(
    private readonly chamber: Chamber,
    acoustic: boolean,
    private readonly request: HistoryRequest,
  ) {
    const instants = instantsOf(chamber, acoustic, request.window, request.extraTimes).length;
    const [probes, along] = [request.probes.length, cellsAlong(chamber, request.line).length];
    const scales = { ...chamber.scales, vx: chamber.scales.velocity, vy: chamber.scales.velocity };
    const start = (channel: number): number => channel * (probes + along);
    this.times = new Float64Array(instants);
    this.totals = TOTALS.map(
      (name, k) =>
        new Column(
          Float64Array,
          instants,
          k,
          1,
          name === 'mean' ? scales.temperature : scales.heatFlux * scales.length,
        ),
    );
    this.warming = CAUSES.map(
      (_, k) => new Column(Float64Array, instants, TOTALS.length + k * probes, probes, scales.temperature),
    );
    this.probes = CHANNELS.map(
      (name, k) => new Column(Float64Array, instants, start(k), probes, scales[name]),
    );
    this.along = FIELDS.map(
      (name, k) => new Column(Float32Array, instants, start(k) + probes, along, scales[name]),
    );
    this.history = this.historyWith(named(FIELDS, () => extentOver([])));
  }

  add({ rows, ranges }: HistoryBatch): void {
    const { scales } = this.chamber;
    for (const row of rows) {
      this.times[this.count] = row.time * scales.time;
      for (const column of [...this.probes, ...this.along]) column.set(this.count, row);
      for (const column of [...this.totals, ...this.warming]) column.set(this.count, row.balance);
      this.count++;
    }
    this.history = this.historyWith(ranges);
  }

  private historyWith(ranges: ChamberHistory['ranges']): ChamberHistory {
    const { count } = this;
    const totals = named(TOTALS, (k) => this.totals[k].upTo(count));
    return {
      times: this.times.subarray(0, count),
      probes: named(CHANNELS, (k) => this.probes[k].upTo(count)),
      line: this.request.line,
      along: named(FIELDS, (k) => this.along[k].upTo(count)),
      meanTemperature: totals.mean.values as Float64Array,
      wallHeat: bySides((side) => totals[side].values as Float64Array),
      totals,
      warming: named(CAUSES, (k) => this.warming[k].upTo(count)),
      ranges,
      speed: ranges.velocity.bulk[1],
    };
  }
}

function named<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (index: number) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name, i) => [name, valueOf(i)])) as Record<Name, Value>;
}
