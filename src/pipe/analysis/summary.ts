import type { Field } from '../../physics/fields';
import { formatNumber, formatPercent, formatQuantity, kelvins, seconds } from '../../physics/format';
import { ROUNDING, type Trace, withoutNoise } from '../../physics/trace';
import { finalRise } from '../groups';
import type { Frame } from '../recording/recording';
import type { Problem } from '../scenario';
import { isReached, peakOf } from './noise';
import { probeSamples, probeTrace } from './traces';

/** The time, in units of X²/α, until conduction alone gives the far wall a share of a pulse's final warming. */
export function conductionDelay(share: number): number {
  const reached = (t: number): number =>
    [1, 3, 5, 7, 9, 11].reduce((sum, n) => sum + Math.exp((-n * n) / (4 * t)), 0) *
    (2 / Math.sqrt(Math.PI * t));
  let [early, late] = [1e-4, 2];
  for (let i = 0; i < 40; i++) {
    const middle = (early + late) / 2;
    if (reached(middle) < share) early = middle;
    else late = middle;
  }
  return late;
}

const percent = (share: number): string => formatPercent(withoutNoise(share, 1e-4), 2);

/** A probe's last reading, or 0 where that is only rounding. */
function lastReading(frames: Frame[], field: Field, position: number): number {
  return withoutNoise(probeSamples(frames, field, position).y.at(-1)!, ROUNDING * peakOf(frames, field));
}

/** The least and greatest value between two times. */
function span({ x, y, low = y }: Trace, from: number, to: number): [number, number] {
  const inside = (_: number, i: number): boolean => x[i] >= from && (i === 0 || x[i - 1] < to);
  return [Math.min(...low.filter(inside)), Math.max(...y.filter(inside))];
}

function echoes({ pipe }: Problem, frames: Frame[]): string {
  const crossing = pipe.scales.time;
  const end = frames[frames.length - 1].time;
  const pressure = probeTrace(frames, 'pressure', 1);
  const height = (from: number, to: number): number => {
    const [least, greatest] = span(pressure, from, to);
    return greatest - least;
  };
  const first = height(0, 2.5 * crossing);
  const opening = `The pulse sends out a sound wave that reaches the far wall after ${seconds(crossing)}, as a ${formatQuantity(first, 'Pa')} spike.`;
  if (end < 5 * crossing) return opening;
  const left = height(end - 2.2 * crossing, end) / first;
  const rest = left < 1e-3 ? 'it has died out' : `its echo is ${formatPercent(left, 2)} as high`;
  return `${opening} After ${formatNumber(end / crossing)} crossings ${rest}.`;
}

function pistonEffect({ pipe }: Problem, rear: Trace): string {
  const { scales, front, peclet } = pipe;
  const final = finalRise(pipe) * scales.temperature;
  const last = rear.x.length - 1;
  const after = rear.x.findIndex((time) => time >= (front.quietFrom - 0.51 * pipe.step) * scales.time);
  const at = after < 0 ? last : after;
  const share = rear.y[at] / final;
  const change = `${final < 0 ? 'cooling' : 'warming'} (${kelvins(final)})`;
  const got = `The far wall has ${percent(share)} of its final ${change} after ${seconds(rear.x[at])}.`;
  if (!(share >= 1e-4 && share < 0.995)) return got;
  return `${got} Conduction alone would take ${formatQuantity(conductionDelay(share) * peclet * scales.time, 's', 2)}.`;
}

/** Why there is nothing to tell yet of the far wall, or of the middle if both walls act. */
function nothingYet({ pipe, scenario }: Problem, frames: Frame[]): string | undefined {
  const { front, rear, scales } = pipe;
  const end = frames[frames.length - 1].time;
  if (front.peak === 0 && rear.peak === 0) return 'Neither wall heats or cools, so the fluid stays at rest.';
  const start =
    scales.time *
    Math.min(...[front, rear].filter(({ peak }) => peak > 0).map(({ activeFrom }) => activeFrom));
  if (peakOf(frames, 'temperature') === 0) {
    if (start >= end)
      return `The run ends before the heating begins at ${seconds(start)}, so the fluid stays at rest.`;
    return `The ${scenario.front.kind === 'pulse' ? 'pulse' : 'heating'} falls between two time steps, so the run receives no heat.`;
  }
  const [position, place] = rear.peak === 0 ? [1, 'the far wall'] : [0.5, 'the middle of the pipe'];
  if (isReached(frames, position)) return undefined;
  const arrival = start + position * scales.time;
  return end < arrival
    ? `After ${seconds(end)} nothing has reached ${place} yet. Sound gets there after ${seconds(arrival)}.`
    : `After ${seconds(end)} the pressure at ${place} has hardly changed.`;
}

function middleOfPipe(frames: Frame[]): string {
  const warming = lastReading(frames, 'temperature', 0.5);
  const rise = lastReading(frames, 'pressure', 0.5);
  const temperature = warming ? `${kelvins(warming)} ${warming < 0 ? 'colder' : 'warmer'}` : 'no warmer';
  const pressure = rise
    ? `${formatQuantity(Math.abs(rise), 'Pa')} ${rise < 0 ? 'lower' : 'higher'}`
    : 'no higher';
  return `After ${seconds(frames[frames.length - 1].time)} the middle of the pipe is ${temperature} and the pressure ${pressure}.`;
}

/** One sentence or two on what a run did, computed from its frames. */
export function summarise(problem: Problem, frames: Frame[], acoustic: boolean): string {
  if (frames.length < 2) return '';
  const { pipe, scenario } = problem;
  const { front, rear: rearWall } = scenario;
  const rear = probeSamples(frames, 'temperature', 1);
  const last = frames.length - 1;
  const end = rear.x[last];
  const nothing = nothingYet(problem, frames);
  if (nothing) return nothing;
  const alone = rearWall.kind === 'insulated';
  // A table may take back the heat that it gave, which leaves no final warming to compare with.
  const leavesHeat =
    Math.abs(finalRise(pipe)) > 1e-6 * pipe.front.peak * (pipe.front.quietFrom - pipe.front.activeFrom);
  if (alone && (front.kind === 'pulse' || front.kind === 'table') && leavesHeat) {
    const isBrief = pipe.front.quietFrom < 1 && end > 1.2 * pipe.scales.time;
    return isBrief && acoustic && pipe.B !== 0 ? echoes(problem, frames) : pistonEffect(problem, rear);
  }
  const conduction = `Heat needs about ${formatQuantity(pipe.peclet * pipe.scales.time, 's', 2)} (X²/α) to diffuse along the pipe.`;
  if (alone && front.kind === 'temperature') {
    const share = percent(rear.y[last] / front.rise);
    return `After ${seconds(end)} the far wall has followed ${share} of the ${kelvins(front.rise)} step. ${conduction}`;
  }
  if (front.kind === 'sine' && pipe.front.peak > 0 && pipe.B !== 0 && isReached(frames, 1)) {
    const [least, greatest] = span(probeTrace(frames, 'pressure', 1), end - 1 / front.frequency, end);
    const tuning = formatNumber(2 * front.frequency * pipe.scales.time);
    return `Driven at ${tuning === '1' ? '' : `${tuning} times `}the pipe’s lowest resonance, the pressure at the far wall swings by ${formatQuantity(greatest - least, 'Pa')} after ${seconds(end)}.`;
  }
  if (
    alone &&
    front.kind === 'constant' &&
    acoustic &&
    pipe.B !== 0 &&
    end < 40 * pipe.scales.time &&
    end > 2 * pipe.scales.time
  ) {
    const { x, y } = probeSamples(frames, 'pressure', 1);
    const stair = y[x.findIndex((time) => time >= 2 * pipe.scales.time)];
    return `Each round trip of sound, ${seconds(2 * pipe.scales.time)}, moves the pressure at the far wall by another ${formatQuantity(stair, 'Pa')}. ${conduction}`;
  }
  return `${middleOfPipe(frames)} ${conduction}`;
}
