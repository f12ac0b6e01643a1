import { hasModes } from '../../chamber/chamber';
import { steppingCost } from '../../chamber/recording/budget';
import { instantsOf, nearestIndex, nearestStep } from '../../chamber/recording/instants';
import type { ChamberMethodId } from '../../chamber/scenario';
import { isAcoustic, type Plan } from './plan';
import type { ChamberRecording } from './recording';
import { reachOf } from './round';

/** Steps times cells that take about a quarter of a second: a field this near is fetched without waiting for a history. */
const PROMPT_STEPPING = 3e7;

/** The fields to show for a cursor. */
export interface FieldChoice {
  /** s */
  time: number;
  /** Those that have not stopped before then. */
  methods: ChamberMethodId[];
  /** The cursor is beyond what the runs have reached so far. */
  isBehind: boolean;
}

/** How far each method has been computed (s), for one chamber's physics. Its worker's checkpoints outlast any one history. */
export class Reach {
  private readonly reached = new Map<ChamberMethodId, number>();
  private readonly stopped = new Map<ChamberMethodId, number>();
  private film: { plan: Plan; times: number[] } | undefined;

  note({ method, history, failure, request }: ChamberRecording): void {
    this.reached.set(method, Math.max(this.reached.get(method) ?? 0, reachOf(history)));
    if (failure && request.part === 'whole') this.stopped.set(method, history.times.at(-1) ?? -1);
  }

  /** Its worker has been ended. */
  forget(method: ChamberMethodId): void {
    this.reached.delete(method);
    this.stopped.delete(method);
  }

  /** The instant nearest to a cursor (s) that all the running methods can give promptly. */
  choose(plan: Plan, cursor: number): FieldChoice {
    const { chamber } = plan.problem;
    const { from, to } = (plan.detail ?? plan.whole).window;
    const endOf = (method: ChamberMethodId): number => this.stopped.get(method) ?? Infinity;
    const wanted = Math.min(Math.max(from, cursor), to, Math.max(0, ...plan.methods.map(endOf)));
    const inSeconds = (scaled: number): number => scaled * chamber.scales.time;
    const instant = inSeconds(this.instantAt(plan, wanted));
    const methods = plan.methods.filter((method) => endOf(method) >= Math.min(wanted, instant));
    const prompt = hasModes(chamber) ? Infinity : inSeconds(PROMPT_STEPPING / steppingCost(chamber, 1));
    const limit = Math.min(
      ...methods.map((method) => Math.max(this.reached.get(method) ?? 0, isAcoustic(method) ? prompt : 0)),
    );
    const time = Math.min(instant, limit, ...methods.map(endOf));
    return { time, methods, isBehind: methods.some((method) => limit < instant && instant <= endOf(method)) };
  }

  /** Any step will do for the methods with sound. The others are shown at the instants that are on their film. */
  private instantAt(plan: Plan, time: number): number {
    const { chamber } = plan.problem;
    if (plan.methods.every(isAcoustic)) return nearestStep(chamber, time);
    const { window, extraTimes } = plan.detail ?? plan.whole;
    if (this.film?.plan !== plan) this.film = { plan, times: instantsOf(chamber, false, window, extraTimes) };
    return this.film.times[nearestIndex(this.film.times, time / chamber.scales.time)];
  }
}
