import { formatNumber, formatPercent, formatQuantity } from '../../physics/format';
import { finalRise } from '../groups';
import type { Frame } from '../recording/recording';
import type { Problem } from '../scenario';
import { probeSamples, probeTrace, type Trace } from './traces';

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

const seconds = (time: number): string => formatQuantity(time, 's');
const kelvins = (change: number): string => formatQuantity(Math.abs(change), 'K');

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
  if (!(first > 0)) return 'The pulse falls between two time steps, so the run receives no heat.';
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
  const got = `The far wall has ${formatPercent(share < 1e-4 ? 0 : share, 2)} of its final ${change} after ${seconds(rear.x[at])}.`;
  if (!(share >= 1e-4 && share < 0.995)) return got;
  return `${got} Conduction alone would take ${formatQuantity(conductionDelay(share) * peclet * scales.time, 's', 2)}.`;
}

/** One sentence or two on what a run did, computed from its frames. */
export function summarise(problem: Problem, frames: Frame[], acoustic: boolean): string {
  if (frames.length < 2) return '';
  const { pipe, scenario } = problem;
  const { front, rear: rearWall } = scenario;
  const rear = probeSamples(frames, 'temperature', 1);
  const last = frames.length - 1;
  const end = rear.x[last];
  if (pipe.front.peak === 0 && pipe.rear.peak === 0)
    return 'Neither wall heats or cools, so the fluid stays at rest.';
  const alone = rearWall.kind === 'insulated';
  if (alone && (front.kind === 'pulse' || front.kind === 'table') && finalRise(pipe) !== 0) {
    const isBrief = pipe.front.quietFrom < 1 && end > 1.2 * pipe.scales.time;
    return isBrief && acoustic && pipe.B !== 0 ? echoes(problem, frames) : pistonEffect(problem, rear);
  }
  const conduction = `Heat needs about ${formatQuantity(pipe.peclet * pipe.scales.time, 's', 2)} (X²/α) to diffuse along the pipe.`;
  if (alone && front.kind === 'temperature') {
    const share = formatPercent(rear.y[last] / front.rise, 2);
    return `After ${seconds(end)} the far wall has followed ${share} of the ${kelvins(front.rise)} step. ${conduction}`;
  }
  if (front.kind === 'sine') {
    const [least, greatest] = span(probeTrace(frames, 'pressure', 1), end - 1 / front.frequency, end);
    const tuning = formatNumber(2 * front.frequency * pipe.scales.time);
    return `Driven at ${tuning === '1' ? '' : `${tuning} times `}the pipe’s lowest resonance, the pressure at the far wall swings by ${formatQuantity(greatest - least, 'Pa')} after ${seconds(end)}.`;
  }
  if (
    alone &&
    front.kind === 'constant' &&
    acoustic &&
    end < 40 * pipe.scales.time &&
    end > 2 * pipe.scales.time
  ) {
    const { x, y } = probeSamples(frames, 'pressure', 1);
    const stair = y[x.findIndex((time) => time >= 2 * pipe.scales.time)];
    return `Each round trip of sound, ${seconds(2 * pipe.scales.time)}, moves the pressure at the far wall by another ${formatQuantity(stair, 'Pa')}. ${conduction}`;
  }
  const warming = probeSamples(frames, 'temperature', 0.5).y[last];
  const rise = probeSamples(frames, 'pressure', 0.5).y[last];
  return (
    `After ${seconds(end)} the middle of the pipe is ${kelvins(warming)} ${warming < 0 ? 'colder' : 'warmer'} and the pressure ` +
    `${formatQuantity(Math.abs(rise), 'Pa')} ${rise < 0 ? 'lower' : 'higher'}. ${conduction}`
  );
}
