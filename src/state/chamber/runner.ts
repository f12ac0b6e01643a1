import type { StoreApi } from 'zustand';
import type { HistoryRequest } from '../../chamber/recording/recorder';
import type { ChamberMethodId } from '../../chamber/scenario';
import type { Field } from '../../physics/fields';
import { samePhysics } from '../../scenario/samePhysics';
import type { Progress } from '../run/results';
import { FIRST_PICTURE_MS, NOTICED_MS } from '../run/runner';
import { type FetchField, FieldFeed } from './fieldFeed';
import type { Fields } from './fields';
import { type Plan, workerOf } from './plan';
import { Reach } from './reach';
import { ChamberRecording, type StartHistory } from './recording';
import type { ChamberResults } from './results';
import { Round } from './round';

/** A long run fills in at this pace. */
const REDRAW_MS = 200;
/** Fields are played at every other frame of the screen, which leaves the page the time to draw them. */
const PLAYBACK_PAUSE_MS = 28;

export interface ChamberRunnerTools {
  results: StoreApi<ChamberResults>;
  fields: StoreApi<Fields>;
  progress: StoreApi<Progress>;
  /** What the screen needs now; undefined while no chamber is open. */
  plan(): Plan | undefined;
  cursor(): { time: number; playing: boolean; field: Field };
  /** Whether a hand is dragging something. */
  isMoving(): boolean;
  startHistory: StartHistory;
  fetchField: FetchField;
  endWorker(name: string): void;
}

export interface ChamberRunner {
  /** Computes whatever the screen needs and does not have. With no chamber open, it frees everything but the ghost. */
  requestRun(): void;
  /** Fetches the fields for the cursor. */
  followCursor(): void;
  /** Stops the work and keeps what it has given. */
  cancelRun(): void;
  /** Pins the first run on screen, or lets go of the pinned one. */
  toggleGhost(): void;
  /** Whether playback must wait for the fields. */
  isBehind(): boolean;
  /** Whether playback fetches them less often than the screen's frames. */
  isPaced(): boolean;
}

/** After an edit the fields at the cursor come first. The histories follow once those are there and the hand rests. */
export function createChamberRunner(tools: ChamberRunnerTools): ChamberRunner {
  const { results, progress } = tools;
  const feed = new FieldFeed(tools.fields, tools.fetchField, update);
  let plan: Plan | undefined;
  let round: Round | undefined;
  let onScreen: Round | undefined;
  /** Pinned before its end, and pinned again there. */
  let ghost: ChamberRecording | undefined;
  let reach = new Reach();
  let workers: string[] = [];
  let isRequested = false;
  let isCancelled = false;
  let isBehind = false;
  /** Runs from a request until its picture. */
  let waiting: ReturnType<typeof setTimeout> | undefined;
  let isNoticed = false;

  const partsOf = ({ whole, detail }: Plan): HistoryRequest[] => (detail ? [whole, detail] : [whole]);

  const isPaced = (): boolean => !!plan?.methods.length && !tools.isMoving();

  function replan(): void {
    if (!isRequested) return;
    isRequested = isCancelled = false;
    const before = plan;
    const next = (plan = tools.plan());
    const isWanted = (recording: ChamberRecording): boolean =>
      !!next?.methods.includes(recording.method) &&
      partsOf(next).some((part) => recording.answers(next.problem, recording.method, part));
    for (const recording of round?.recordings ?? []) if (!isWanted(recording)) recording.stop();
    if (!next || !before || !samePhysics(before.problem.scenario, next.problem.scenario)) reach = new Reach();
    if (!next || before?.methods.join() !== next.methods.join()) feed.stop();
    for (const method of before?.methods ?? []) if (!next?.methods.includes(method)) reach.forget(method);

    const workersOf = (method: ChamberMethodId): string[] => [
      method,
      workerOf(next!.problem, method, 'history'),
    ];
    const needed = next?.methods.flatMap(workersOf) ?? [];
    for (const name of workers) if (!needed.includes(name)) tools.endWorker(name);
    workers = needed;
    if (next) return update();
    round = onScreen = ghost = undefined;
    stopWaiting();
    feed.clear();
    results.setState({ runs: [] });
  }

  function startRound(next: Plan): void {
    const known = round?.recordings ?? [];
    const record = (method: ChamberMethodId, part: HistoryRequest): ChamberRecording =>
      known.find((recording) => recording.answers(next.problem, method, part)) ??
      new ChamberRecording(tools.startHistory, next.problem, method, part, update);
    const tracks = next.methods.map((method) => ({
      whole: record(method, next.whole),
      detail: next.detail && record(method, next.detail),
    }));
    round = new Round(next, tracks);
  }

  function stopWaiting(): void {
    clearTimeout(waiting);
    waiting = undefined;
    isNoticed = false;
  }

  function show(current: Round): void {
    onScreen = current;
    current.shownAt = performance.now();
    current.isShownWhole = current.done;
    stopWaiting();
    const runs = current.runs(isCancelled);
    const pinned = ghost?.done && runs[current.tracks.findIndex(({ whole }) => whole === ghost)];
    if (pinned) ghost = undefined;
    results.setState(pinned ? { runs, ghost: pinned } : { runs });
  }

  function askForFields({ problem, methods }: Plan): void {
    if (methods.length === 0) return feed.clear();
    const { time, playing, field } = tools.cursor();
    const end = onScreen?.plan === plan ? (results.getState().runs[0]?.window.to ?? Infinity) : Infinity;
    const { isBehind: behind, ...choice } = reach.choose(plan!, Math.min(time, end));
    isBehind = behind;
    feed.want({ problem, field, ...choice }, playing && isPaced() ? PLAYBACK_PAUSE_MS : 0);
  }

  function report(): void {
    const current = round?.plan === plan ? round : undefined;
    const hasFields = tools.cursor().playing ? feed.hasPicture : feed.isCurrent;
    const isIdle = !!current?.isShownWhole;
    const share = current ? Math.min(1, ...current.recordings.map(({ progress }) => progress)) : 0;
    const age = current ? performance.now() - current.began : 0;
    const next: Progress = {
      status: isCancelled ? 'cancelled' : isIdle && hasFields ? 'done' : 'working',
      share,
      isStale: isNoticed && !!onScreen,
      isSlow: !isCancelled && !isIdle && !tools.isMoving() && (isNoticed || age > NOTICED_MS),
      secondsLeft: isCancelled || isIdle ? undefined : current?.timeLeft.update(age / 1000, share),
    };
    const now = progress.getState();
    // Small gains in the share are not worth a render.
    const isNews = (['status', 'isStale', 'isSlow'] as const).some((key) => next[key] !== now[key]);
    if (isNews || Math.abs(share - now.share) >= 0.005 || hasNewEstimate(now, next)) progress.setState(next);
  }

  /** Does whatever is due. */
  function update(): void {
    if (!plan || isRequested) return;
    if (round?.plan === plan) for (const recording of round.recordings) reach.note(recording);
    askForFields(plan);
    if (round?.plan !== plan && !isCancelled && !tools.isMoving() && feed.hasPicture) startRound(plan);
    if (round?.plan === plan && !round.isShownWhole && !isCancelled) {
      const due = round.shownAt ? round.shownAt + REDRAW_MS : round.began + (onScreen ? FIRST_PICTURE_MS : 0);
      if (round.done || (round.hasPicture && performance.now() >= due)) show(round);
    }
    report();
  }

  return {
    requestRun() {
      if (tools.plan()) {
        if (progress.getState().status !== 'working') progress.setState({ status: 'working' });
        waiting ??= setTimeout(() => {
          isNoticed = true;
          update();
        }, NOTICED_MS);
      }
      // Changes made together become one request.
      if (!isRequested) queueMicrotask(replan);
      isRequested = true;
    },
    followCursor: update,
    cancelRun() {
      if (!plan) return;
      isCancelled = true;
      for (const recording of round?.recordings ?? []) recording.stop();
      if (round?.plan === plan && round.hasPicture) show(round);
      else results.setState({ runs: [] });
      stopWaiting();
      update();
    },
    toggleGhost() {
      const { runs, ghost: pinned } = results.getState();
      ghost = pinned || runs[0]?.done ? undefined : onScreen?.tracks[0]?.whole;
      results.setState({ ghost: pinned ? undefined : runs[0] });
    },
    isBehind: () => (isBehind && !isCancelled) || feed.isLate,
    isPaced: () => isPaced() && !isCancelled,
  };
}

function hasNewEstimate({ secondsLeft: before }: Progress, { secondsLeft }: Progress): boolean {
  return Math.ceil(before ?? -1) !== Math.ceil(secondsLeft ?? -1);
}
