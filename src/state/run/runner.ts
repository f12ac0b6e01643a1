import type { StoreApi } from 'zustand';
import type { Inspection } from '../../pipe/analysis/inspect';
import type { RecordRequest } from '../../pipe/recording/recorder';
import { keep, type Loan } from './loans';
import type { Wanted } from './plan';
import { Recording, type StartRecording } from './recordings';
import { type Progress, reachOf, type Results, type Run, windowUntil } from './results';
import { TimeLeft } from './timeLeft';
import { recordingsOf, runOf, type Track } from './track';

/** A run quicker than this is shown only when complete. */
export const FIRST_PICTURE_MS = 180;
/** A longer one then fills in at this pace. */
const REDRAW_MS = 100;
/** A wait is noticed after this long. It is longer than that between the pictures of a drag. */
export const NOTICED_MS = 400;

export interface RunnerTools {
  results: StoreApi<Results>;
  progress: StoreApi<Progress>;
  /** What the screen needs now, and the way to the inspection of the same scenario. */
  plan(): { wanted: Wanted[] | Promise<Wanted[]>; inspect(): Promise<Inspection | undefined> };
  startRecording: StartRecording;
  /** Gets the loan of each recording that has left the screen for good. */
  giveBack(loan: Loan): void;
  /** Gets what `plan` threw, and undefined when it has not. */
  report(error: unknown): void;
}

export interface Runner {
  /** Computes whatever the screen needs and does not have. */
  requestRun(): void;
  /** Stops the work and keeps what it has given. */
  cancelRun(): void;
  /** Pins the first run on screen, or lets go of the pinned one. */
  toggleGhost(): void;
  /** Pins a run, which is then computed to its end whatever else is asked for. */
  pinGhost(wanted: Wanted): void;
  /** Stops and clears everything but the ghost. It leaves the progress alone until the next request. */
  rest(): void;
}

/** The answer to one request of the user's. It reaches the screen in one piece, never mixed with another. */
interface Round {
  /** Counts the rounds. */
  number: number;
  tracks: Track[];
  inspection?: Inspection;
  inspected: boolean;
  began: number;
  timeLeft: TimeLeft;
  /** It came hard upon the round before, as in a drag. */
  followsClosely: boolean;
  shownAt?: number;
  /** What was last shown of it was all of it. */
  isShownWhole?: boolean;
}

const isDone = ({ done }: Recording): boolean => done;

/** Whether a round only refines a complete draft, which says more than any part of it could. */
function refines({ tracks: [first] }: Round, shown?: Round): boolean {
  const draft = shown?.isShownWhole ? shown.tracks[0] : undefined;
  return !!draft?.whole.isCoarse && draft.problem === first?.problem;
}

/** Once all runs have stopped early, their plots end where the furthest did. */
function fitted(runs: Run[], isCancelled: boolean): Run[] {
  if (!isCancelled && !runs.every(({ failure }) => failure)) return runs;
  if (runs.some(({ done, failure }) => done && !failure)) return runs;
  const end = Math.max(...runs.map(reachOf));
  return runs.map((run) => ({ ...run, window: windowUntil(run, end) }));
}

export function createRunner({
  results,
  progress,
  plan,
  startRecording,
  giveBack,
  report,
}: RunnerTools): Runner {
  let round: Round | undefined;
  let onScreen: Round | undefined;
  /** Finished, and shown as soon as the next has been sent off. */
  let undrawn: Round | undefined;
  let ghost: Track | undefined;
  let ghostShownWhole: Track | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let staleTimer: ReturnType<typeof setTimeout> | undefined;
  let requested = false;
  let planning = false;
  let isResting = false;

  const inUse = (): Recording[] => recordingsOf([...(round?.tracks ?? []), ...(ghost ? [ghost] : [])]);
  const isCancelled = (): boolean => progress.getState().status === 'cancelled';

  /** Makes a change to the round or the ghost, reusing the recordings that still answer and stopping the rest. */
  function retrack(change: (trackOf: (wanted: Wanted) => Track) => void): void {
    const before = inUse();
    const known = [...before];
    function record({ problem: { scenario } }: Wanted, request: RecordRequest): Recording {
      const found = known.find((recording) => recording.answers(scenario, request));
      if (found) return found;
      known.push(new Recording(startRecording, scenario, request, onProgress));
      return known.at(-1)!;
    }
    change((wanted) => ({
      ...wanted,
      recordings: {
        whole: record(wanted, wanted.whole),
        detail: wanted.detail && record(wanted, wanted.detail),
      },
    }));
    const kept = inUse();
    for (const recording of before) if (!kept.includes(recording)) recording.stop();
  }

  /** Starts the wait for a picture, unless one is under way. */
  function expectPicture(): void {
    staleTimer ??= setTimeout(() => progress.setState({ isStale: !!onScreen, isSlow: true }), NOTICED_MS);
  }

  /** Waits for the page to draw what replaces a round. */
  function retire({ tracks }: Round): void {
    setTimeout(() => {
      const needed = [...inUse(), ...recordingsOf(onScreen?.tracks), ...recordingsOf(undrawn?.tracks)];
      for (const recording of recordingsOf(tracks)) if (!needed.includes(recording)) giveBack(recording.loan);
    });
  }

  function show(current: Round): void {
    if (isResting) return;
    if (onScreen && onScreen.number > current.number) return;
    if (onScreen && onScreen !== current) retire(onScreen);
    onScreen = current;
    current.shownAt = performance.now();
    current.isShownWhole = recordingsOf(current.tracks).every(isDone);
    results.setState({
      runs: fitted(current.tracks.map(runOf), isCancelled()),
      inspection: current.inspection,
    });
    clearTimeout(staleTimer);
    staleTimer = undefined;
    // Stale plots stay so until they have caught up, or a slow drag would make them blink.
    if (requested || planning || current !== round) expectPicture();
    else progress.setState({ isStale: false });
  }

  /** An unfinished ghost waits for its end, so that it is drawn once. */
  function showGhost(): void {
    if (!ghost || ghost === ghostShownWhole || !recordingsOf([ghost]).every(isDone)) return;
    ghostShownWhole = ghost;
    results.setState({ ghost: keep(runOf(ghost)) });
  }

  function onProgress(): void {
    showGhost();
    if (!round?.inspected || isCancelled()) return;
    const recordings = recordingsOf(round.tracks);
    const done = recordings.every(isDone);
    const now = performance.now();
    if (!done && now < (round.shownAt ? round.shownAt + REDRAW_MS : round.began + FIRST_PICTURE_MS)) return;
    // The old picture stays until there is something to put in its place.
    const hasFrames = recordings.some(({ frames }) => frames.length > 1);
    const hasPicture = done || round.shownAt || (hasFrames && !refines(round, onScreen));
    if (done && requested && !round.isShownWhole) {
      // The next round is sent off first, so that the workers compute it while the page draws this one.
      round.isShownWhole = true;
      undrawn = round;
    } else if (hasPicture && !round.isShownWhole) show(round);
    const isIdle = inUse().every(isDone);
    const share = Math.min(1, ...inUse().map(({ progress }) => progress));
    const age = now - round.began;
    progress.setState({
      status: isIdle && !requested && !planning ? 'done' : 'working',
      share,
      isSlow: !isIdle && (age > NOTICED_MS || progress.getState().isStale),
      secondsLeft: isIdle ? undefined : round.timeLeft.update(age / 1000, share),
    });
    if (requested) void startRound();
  }

  /**
   * How long the newest request must wait, in ms. In a drag requests come faster than runs end, and stopping each for the
   * next would show none of them; so there a round gets to its first picture, and the next starts as soon as it is done.
   */
  function waitLeft(): number {
    if (!round || round.isShownWhole || isCancelled()) return 0;
    const age = performance.now() - round.began;
    return (round.shownAt ? REDRAW_MS : round.followsClosely ? FIRST_PICTURE_MS + 20 : 0) - age;
  }

  async function startRound(): Promise<void> {
    clearTimeout(timer);
    if (planning || !requested) return;
    const wait = waitLeft();
    if (wait > 0) return void (timer = setTimeout(startRound, wait));
    planning = true;
    await Promise.resolve(); // Changes made together become one request.
    requested = false;
    // A plan that fails asks for nothing, so that the plots of the scenario before do not stay.
    let wanted: Wanted[] = [];
    let inspect = async (): Promise<Inspection | undefined> => undefined;
    try {
      const planned = plan();
      // Waiting, however briefly, would let the page draw its controls before the workers have their jobs.
      wanted = Array.isArray(planned.wanted) ? planned.wanted : await planned.wanted;
      inspect = planned.inspect;
      report(undefined);
    } catch (error) {
      report(error);
    }
    planning = false;
    if (isResting) return;

    const began = performance.now();
    const followsClosely = began - (round?.began ?? -Infinity) < 2 * FIRST_PICTURE_MS;
    const current: Round = {
      number: (round?.number ?? 0) + 1,
      tracks: [],
      inspected: false,
      began,
      timeLeft: new TimeLeft(),
      followsClosely,
    };
    retrack((trackOf) => {
      current.tracks = wanted.map(trackOf);
      round = current;
      if (ghost && ghost !== ghostShownWhole) ghost = trackOf(ghost);
    });
    progress.setState({
      status: 'working',
      share: 0,
      isSlow: progress.getState().isStale,
      secondsLeft: undefined,
    });
    void startRound();

    const inspection = inspect();
    if (undrawn) show(undrawn);
    undrawn = undefined;
    current.inspection = await inspection;
    current.inspected = true;
    if (round === current) onProgress();
  }

  function pinGhost(wanted: Wanted): void {
    retrack((trackOf) => (ghost = trackOf(wanted)));
    onProgress();
  }

  return {
    requestRun() {
      requested = true;
      isResting = false;
      expectPicture();
      // First, so that the round's turn comes before that of the drawing which any change of state sets off.
      void startRound();
      if (progress.getState().status === 'done') progress.setState({ status: 'working' });
    },
    cancelRun() {
      for (const recording of inUse()) recording.stop();
      requested = false;
      progress.setState({ status: 'cancelled', isSlow: false, secondsLeft: undefined });
      if (round) show(round);
    },
    toggleGhost() {
      const { runs, ghost: pinned } = results.getState();
      if (pinned) {
        retrack(() => (ghost = ghostShownWhole = undefined));
        results.setState({ ghost: undefined });
        return onProgress();
      }
      if (!runs[0] || !onScreen) return;
      results.setState({ ghost: keep(runs[0]) });
      // Recordings that have been stopped are started again, unless the user stopped them.
      retrack(() => (ghost = onScreen!.tracks[0]));
      if (!isCancelled()) pinGhost(ghost!);
    },
    pinGhost,
    rest() {
      retrack(() => (round = onScreen = undefined));
      clearTimeout(staleTimer);
      staleTimer = undefined;
      requested = false;
      isResting = true;
      results.setState({ runs: [], inspection: undefined });
    },
  };
}
