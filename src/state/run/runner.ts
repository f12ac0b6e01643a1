import type { Inspection } from '../../pipe/analysis/inspect';
import type { RecordRequest } from '../../pipe/recording/recorder';
import type { Frame } from '../../pipe/recording/recording';
import type { Problem } from '../../pipe/scenario';
import { runJob } from '../../worker/pool';
import { type Display, useDisplay } from '../app/display';
import { useScenario } from '../scenario/scenario';
import { methodsInView, plan, type Wanted } from './plan';
import { Recording } from './recordings';
import { type Run, useProgress, useResults } from './results';

/** A run quicker than this is shown only when complete. */
const FIRST_PICTURE_MS = 180;
/** A longer one then fills in at this pace. */
const REDRAW_MS = 100;

interface Track extends Wanted {
  recordings: { whole: Recording; detail?: Recording };
}

/** The answer to one request of the user's. It reaches the screen in one piece, never mixed with another. */
interface Round {
  tracks: Track[];
  inspection?: Inspection;
  inspected: boolean;
  began: number;
  /** It came hard upon the round before, as in a drag. */
  followsClosely: boolean;
  shownAt?: number;
}

let round: Round | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let onScreen: Recording[] = [];
let requested = false;
let planning = false;

const recordingsOf = (tracks: Track[] = []): Recording[] =>
  tracks.flatMap(({ recordings: { whole, detail } }) => (detail ? [whole, detail] : [whole]));

function spliced(whole: Frame[], detail: Frame[] = []): Frame[] {
  if (detail.length === 0) return whole;
  const [from, to] = [detail[0].time, detail[detail.length - 1].time];
  return [...whole.filter(({ time }) => time < from), ...detail, ...whole.filter(({ time }) => time > to)];
}

function runOf({ problem, variant, whole: { method, window }, recordings: { whole, detail } }: Track): Run {
  const { frames, done, cost, failure, caveat } = whole;
  return {
    method,
    variant,
    problem,
    window,
    whole: frames,
    frames: spliced(frames, detail?.frames),
    done,
    cost,
    failure,
    caveat,
  };
}

/** Explore and Compare draw only the newest results; a ghost, or another view, may hold on to older ones. */
function retireAllBut(kept: Recording[]): void {
  const { view } = useDisplay.getState();
  const isUnread = (view === 'explore' || view === 'compare') && !useResults.getState().ghost;
  if (isUnread) for (const recording of onScreen) if (!kept.includes(recording)) recording.retire();
  onScreen = kept;
}

function show(current: Round): void {
  retireAllBut(recordingsOf(current.tracks));
  current.shownAt = performance.now();

  useResults.setState({ runs: current.tracks.map(runOf), inspection: current.inspection });
}

function onProgress(): void {
  if (!round?.inspected || useProgress.getState().status === 'cancelled') return;
  const recordings = recordingsOf(round.tracks);
  const done = recordings.every((recording) => recording.done);
  const now = performance.now();
  if (!done && now < (round.shownAt ? round.shownAt + REDRAW_MS : round.began + FIRST_PICTURE_MS)) return;
  // The old picture stays until there is something to put in its place.
  if (done || round.shownAt || recordings.some(({ frames }) => frames.length > 1)) show(round);
  const share = Math.min(1, ...recordings.map(({ progress }) => progress));
  const elapsed = (now - round.began) / 1000;
  const secondsLeft = !done && elapsed > 0.4 ? (elapsed * (1 - share)) / Math.max(share, 1e-15) : undefined;
  useProgress.setState({ status: done && !requested ? 'done' : 'working', share, secondsLeft });
  if (requested) void startRound();
}

/**
 * How long the newest request must wait, in ms. In a drag requests come faster than runs end, and stopping each for the
 * next would show none of them; so there a round gets to its first picture, and rounds keep a pace that leaves time to draw.
 */
function waitLeft(): number {
  if (!round || useProgress.getState().status === 'cancelled') return 0;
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
  const { problem } = useScenario.getState();
  const display = useDisplay.getState();
  const wanted = await plan(problem, display);
  planning = false;

  const previous = recordingsOf(round?.tracks);
  const record = ({ scenario }: Problem, request: RecordRequest): Recording =>
    previous.find((recording) => recording.answers(scenario, request)) ??
    new Recording(scenario, request, onProgress);
  const tracks = wanted.map((track) => ({
    ...track,
    recordings: {
      whole: record(track.problem, track.whole),
      detail: track.detail && record(track.problem, track.detail),
    },
  }));
  const kept = recordingsOf(tracks);
  for (const recording of previous) if (!kept.includes(recording)) recording.stop();
  const began = performance.now();
  const followsClosely = began - (round?.began ?? -Infinity) < 2 * FIRST_PICTURE_MS;
  const current: Round = (round = { tracks, inspected: false, began, followsClosely });
  useProgress.setState({ status: 'working', share: 0, secondsLeft: undefined });
  void startRound();

  const { scenario } = problem;
  current.inspection = (await runJob('inspect', { scenario, methods: methodsInView(scenario, display.view) }))
    ?.output;
  current.inspected = true;
  if (round === current) onProgress();
}

/** Computes whatever the screen needs and does not have. */
export function requestRun(): void {
  requested = true;

  if (useProgress.getState().status === 'done') useProgress.setState({ status: 'working' });
  void startRound();
}

/** Stops the work and keeps what it has given. */
export function cancelRun(): void {
  for (const recording of recordingsOf(round?.tracks)) recording.stop();
  requested = false;
  if (round) show(round);
  useProgress.setState({ status: 'cancelled', secondsLeft: undefined });
}

const needs = ({ view, timeScale, study, extraTimes, zoom }: Display): unknown[] => [
  view,
  timeScale,
  study,
  extraTimes,
  zoom.time,
  zoom.position,
];

/** Keeps the results up with the scenario and the display. */
export function startRunner(): void {
  useScenario.subscribe((now, before) => now.problem !== before.problem && requestRun());
  useDisplay.subscribe(
    (now, before) => needs(now).some((need, i) => need !== needs(before)[i]) && requestRun(),
  );
  requestRun();
}
