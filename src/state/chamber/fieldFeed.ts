import type { StoreApi } from 'zustand';
import type { FieldFrame } from '../../chamber/recording/history';
import type { ChamberMethodId, ChamberProblem } from '../../chamber/scenario';
import type { Field } from '../../physics/fields';
import { samePhysics } from '../../scenario/samePhysics';
import type { Fields } from './fields';

/** A request that is out of date is given up at this age. A younger one gets to finish, or a drag would show none. */
const PATIENCE_MS = 1000;
/** Playback waits for a field that has taken this long. */
const LATE_MS = 250;

export interface FieldRequest {
  problem: ChamberProblem;
  methods: ChamberMethodId[];
  /** s */
  time: number;
  field: Field;
}

/** Rejects if the run stops before that time, or the signal aborts. */
export type FetchField = (
  run: { problem: ChamberProblem; method: ChamberMethodId },
  time: number,
  field: Field,
  signal?: AbortSignal,
) => Promise<FieldFrame>;

const isSameRun = (a: FieldRequest, b: FieldRequest): boolean =>
  a.methods.join() === b.methods.join() && samePhysics(a.problem.scenario, b.problem.scenario);
const isSame = (a: FieldRequest, b: FieldRequest): boolean =>
  a.time === b.time && a.field === b.field && isSameRun(a, b);

/** Keeps the fields on screen up with the cursor: one request at a time, and the newest next. */
export class FieldFeed {
  private wanted: FieldRequest | undefined;
  private shown: FieldRequest | undefined;
  private pending: { request: FieldRequest; began: number; controller: AbortController } | undefined;
  private lastBegan = -Infinity;
  private pause = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly fields: StoreApi<Fields>,
    private readonly fetchField: FetchField,
    private readonly onArrival: () => void,
  ) {}

  /** The fields on screen are those that were last asked for. */
  get isCurrent(): boolean {
    return !this.wanted || (!!this.shown && isSame(this.shown, this.wanted));
  }

  /** They are of the same runs at least, at whatever time. */
  get hasPicture(): boolean {
    return !this.wanted || (!!this.shown && isSameRun(this.shown, this.wanted));
  }

  get isLate(): boolean {
    return !!this.pending && performance.now() - this.pending.began > LATE_MS;
  }

  /** `pause` is the least time (ms) from one request to the next. */
  want(request: FieldRequest, pause = 0): void {
    this.wanted = request;
    this.pause = pause;
    const { problem } = request;
    if (this.isCurrent && this.fields.getState().problem !== problem) this.fields.setState({ problem });
    this.send();
  }

  /** Gives up what is under way, and keeps what is on screen. */
  stop(): void {
    clearTimeout(this.timer);
    this.pending?.controller.abort();
    this.wanted = this.pending = undefined;
  }

  clear(): void {
    this.stop();
    this.shown = undefined;
    this.fields.setState({ problem: undefined, frames: {} });
  }

  private send(): void {
    const { wanted, pending } = this;
    clearTimeout(this.timer);
    if (!wanted || (pending ? isSame(pending.request, wanted) : this.isCurrent)) return;
    const wait = (pending ? pending.began + PATIENCE_MS : this.lastBegan + this.pause) - performance.now();
    // Another time of the same runs can use the work that is under way.
    if (pending && isSameRun(pending.request, wanted)) return;
    if (wait > 0) return void (this.timer = setTimeout(() => this.send(), Math.ceil(wait)));
    pending?.controller.abort();
    void this.fetch(wanted);
  }

  private async fetch(request: FieldRequest): Promise<void> {
    const { methods, time, field } = request;
    const controller = new AbortController();
    this.pending = { request, controller, began: (this.lastBegan = performance.now()) };
    const answers = await Promise.allSettled(
      methods.map((method) =>
        this.fetchField({ problem: request.problem, method }, time, field, controller.signal),
      ),
    );
    if (controller.signal.aborted) return;
    // A method that has failed has no field. Its history says why.
    const frames = Object.fromEntries(
      answers.flatMap((answer, i) => (answer.status === 'fulfilled' ? [[methods[i], answer.value]] : [])),
    );
    this.pending = undefined;
    this.shown = request;
    // The next is sent off first, so that the workers compute it while the page draws this one.
    this.send();
    this.fields.setState({ problem: (this.hasPicture ? this.wanted! : request).problem, frames });
    this.onArrival();
  }
}
