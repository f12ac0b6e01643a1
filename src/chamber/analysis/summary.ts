import { formatNumber, formatQuantity, kelvins, seconds } from '../../physics/format';
import type { Chamber } from '../chamber';
import { CHAMBER_METHODS } from '../methods/methods';
import type { ChamberHistory } from '../recording/history';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import { cavitySentence, motionSentence, unresolvedSentence } from './buoyancy/sentences';
import { heldSides, isPeriodic, type Source, sourcesOf } from './sources';

/** The place that sound reaches last: when (scaled), and how far it lies from the nearest source. */
interface FarPlace {
  name: string;
  arrival: number;
  distance: number;
}

function farthestPlace({ height }: Chamber, sources: Source[]): FarPlace {
  const POINTS = 32;
  let farthest: FarPlace = { name: '', arrival: -1, distance: 0 };
  for (let i = 0; i <= POINTS; i++) {
    for (let j = 0; j <= POINTS; j++) {
      const [x, y] = [i / POINTS, (j * height) / POINTS];
      const distances = sources.map((source) =>
        'wire' in source
          ? Math.hypot(x - source.wire.x, y - source.wire.y)
          : { left: x, right: 1 - x, bottom: y, top: height - y }[source.side],
      );
      const arrival = Math.min(...distances.map((distance, k) => distance + sources[k].signal.activeFrom));
      if (arrival <= farthest.arrival) continue;
      const isCorner = i % POINTS === 0 && j % POINTS === 0 && sources.some((source) => 'wire' in source);
      const isWall = sources.length === 1 && 'side' in sources[0];
      const name = isWall ? 'the far wall' : isCorner ? 'the farthest corner' : 'the farthest fluid';
      farthest = { name, arrival, distance: Math.min(...distances) };
    }
  }
  return farthest;
}

/** How fast the sound dies in a narrow channel once the heating is over, if the history shows that. */
function dyingSound(
  chamber: Chamber,
  sources: Source[],
  { times, along }: ChamberHistory,
): string | undefined {
  const { height, slip, nu, scales } = chamber;
  const isLossy = (!slip && nu > 0) || heldSides(chamber).length > 0;
  if (!isLossy || Math.max(height, 1 / height) < 4) return undefined;
  const period = 2 * Math.max(1, height) * scales.time;
  // A wire's ring first fades by spreading, which is no loss.
  const from = Math.max(
    ...sources.map((source) => source.signal.quietFrom * scales.time + ('wire' in source ? period : 0)),
  );
  if (!sources.every(({ signal }) => (signal.quietFrom - signal.activeFrom) * scales.time < 1.5 * period))
    return undefined;
  const { places, high } = along.velocity;
  const peaks: { speed: number; time: number }[] = [];
  for (let trip = 0; trip < 64 && from + (trip + 1) * period <= times[times.length - 1]; trip++) {
    const [first, last] = [trip, trip + 1].map((n) => times.findIndex((time) => time >= from + n * period));
    if (last - first < 8) break;
    let fastest = first * places;
    for (let i = fastest; i < last * places; i++) if (high[i] > high[fastest]) fastest = i;
    // The walls slow the sound too, so each peak comes a little later in its round trip.
    peaks.push({ speed: high[fastest], time: times[Math.floor(fastest / places)] });
    if (peaks[trip].speed < peaks[0].speed / 8) break;
  }
  // The first round trip still holds overtones, which die sooner.
  if (peaks.length > 2) peaks.shift();
  if (peaks.length < 2) return undefined;
  const [early, late] = [peaks[0], peaks[peaks.length - 1]];
  const left = late.speed / early.speed;
  if (!(left > 0 && left < 0.7)) return undefined;
  const trips = ((late.time - early.time) * Math.LN2) / (-Math.log(left) * period);
  const count = formatNumber(trips, 2);
  return `The sound dies away in the channel: the fluid’s peak speed halves about every ${seconds(trips * period, 2)}, or ${count} round trip${count === '1' ? '' : 's'}.`;
}

/** The instant to tell of: when the heat is in and its sound has arrived, or the mean's peak if it comes and goes. */
function tellingInstant(
  { scales, step }: Chamber,
  sources: Source[],
  history: ChamberHistory,
  arrival: number,
): number {
  const { times, meanTemperature: mean } = history;
  const over = (Math.max(arrival, ...sources.map(({ signal }) => signal.quietFrom)) - step / 2) * scales.time;
  const after = times.findIndex((time) => time >= over);
  const instant = after < 0 ? times.length - 1 : after;
  const peak = mean.reduce((best, value, i) => (Math.abs(value) > Math.abs(mean[best]) ? i : best), 0);
  const swings = sources.some(({ signal }) => isPeriodic(signal));
  return swings || Math.abs(mean[instant]) < 0.2 * Math.abs(mean[peak]) ? peak : instant;
}

/** One sentence or two on what a run did, computed from its history. `stopped` tells that the run broke off. */
export function chamberSummary(
  problem: ChamberProblem,
  history: ChamberHistory,
  method: ChamberMethodId,
  stopped = false,
): string {
  const { chamber } = problem;
  const { acoustic } = CHAMBER_METHODS[method];
  const { times, meanTemperature: mean } = history;
  if (times.length < 2) return '';
  const { scales, gamma, B, peclet } = chamber;
  const end = times[times.length - 1];
  const [coldest, warmest] = history.ranges.temperature.full;
  if (stopped || !Number.isFinite(warmest - coldest))
    return `The run stopped after ${seconds(end)} of its ${seconds(chamber.duration * scales.time)}.`;

  const sources = sourcesOf({ ...chamber, duration: Infinity });
  if (sources.length === 0) return 'No wall or wire heats or cools, so the fluid stays at rest.';
  const start = Math.min(...sources.map(({ signal }) => signal.activeFrom)) * scales.time;
  if (start >= end)
    return `The fluid is still at rest after ${seconds(end)}: the heating begins at ${seconds(start)}.`;
  if (coldest === 0 && warmest === 0)
    return 'The heating falls between two time steps, so the run receives no heat.';

  const hasWeight = method === 'convection' && chamber.gravity > 0 && B !== 0;
  const ofFlow = hasWeight && (unresolvedSentence(problem) ?? cavitySentence(problem, history));
  if (ofFlow) return ofFlow;
  const weightless = chamber.gravity > 0 ? 'Without weight nothing flows. ' : 'In orbit nothing flows. ';
  const motion = hasWeight ? `${motionSentence(problem, history)} ` : acoustic ? '' : weightless;

  const acting = sources.filter(({ signal }) => signal.activeFrom * scales.time < end);
  const far = farthestPlace(chamber, acting);
  // A broad wire heats the farthest fluid itself.
  const isFar = acting.every((source) => !('wire' in source) || 3 * source.wire.radius < far.distance);
  const sounds = acoustic && B !== 0 && isFar;
  const arrival = seconds(far.arrival * scales.time);
  if (sounds && end < far.arrival * scales.time) {
    const travelled = formatQuantity(((end - start) / scales.time) * scales.length, 'm');
    return `After ${seconds(end)} the first sound has travelled ${travelled}. It reaches ${far.name} after ${arrival}.`;
  }
  const dying = sounds && dyingSound(chamber, acting, history);
  if (dying) return dying;

  const instant = tellingInstant(chamber, acting, history, sounds ? far.arrival : 0);
  const [time, rise] = [times[instant], mean[instant]];
  if (Math.abs(rise) < 1e-5 * Math.max(warmest, -coldest))
    return `${motion}Heating and cooling balance for all of ${seconds(end)}, so the mean temperature and pressure hardly change.`;
  if (B === 0)
    return `This fluid does not expand, so it has no piston effect. After ${seconds(time)} it is ${kelvins(rise)} ${rise < 0 ? 'colder' : 'warmer'} on average.`;
  // The mean pressure is B⟨θ⟩/γ, and it warms every parcel by (γ − 1)/γ of the mean warming.
  const did = `${B * rise > 0 ? 'compression' : 'expansion'} has ${rise < 0 ? 'cooled' : 'warmed'} the whole fluid by ${kelvins((1 - 1 / gamma) * rise)}`;
  if (!isFar || hasWeight) return `${motion}After ${seconds(time)} ${did}${acoustic ? ' on average' : ''}.`;
  const diffusion = seconds(far.distance ** 2 * peclet * scales.time, 2);
  if (!sounds)
    return `${motion}After ${seconds(time)} ${did}. Heat needs about ${diffusion} to diffuse to ${far.name}.`;
  return `Sound reaches ${far.name} in ${arrival}, conduction in about ${diffusion}. After ${seconds(time)} ${did} on average.`;
}
