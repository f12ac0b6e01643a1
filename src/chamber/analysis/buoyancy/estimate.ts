// How fast and how fine a buoyant flow will be, without running it. Everything is scaled, and good to a factor of about two.
//
// Fluid that is θ warmer than the bulk rises at a speed W, and so has the time H/W to spread into a layer δ ≈ √(α H/W).
// How much warmer a wall or a wire makes it depends on δ in turn. The factors are fitted to runs of `convection`.
import { heatingTime } from '../../../physics/wallLayer';
import type { Boundary } from '../../../physics/walls';
import type { Chamber, Side } from '../../chamber';
import { axisOf, extentOf, heldSides, isPeriodic, type Source, sourcesOf } from '../sources';

/** The flow that one wall or wire drives. */
export interface Flow {
  source: Source;
  /** The greatest speed within the run. */
  speed: number;
  /** The thickness of its wall layer or its plume. */
  layer: number;
  /** How long a level layer lies still before it overturns; 0 for any other flow. */
  delay: number;
}

/** Along slipping walls the fluid is this many times as fast. */
const SLIP_GAIN = 2.5;

const lastValue = (wall: Boundary): number => wall.value(Number.MAX_VALUE);

/** The most heat that a flux gives before it stops or turns round. */
function heatOf(signal: Boundary, duration: number): number {
  const time = Math.min(heatingTime(signal, duration), duration - signal.activeFrom);
  return signal.peak * time * (signal.quietFrom === Infinity && !isPeriodic(signal) ? 1 : 0.6);
}

/** How much warmer than the bulk a wall keeps a layer of this thickness; negative if colder. */
export function layerExcess(chamber: Chamber, side: Side, signal: Boundary, layer: number): number {
  const { gamma, kappa, walls, duration } = chamber;
  if (signal.holds === 'flux') {
    const excess = Math.min((signal.peak * layer) / kappa, heatOf(signal, duration) / (gamma * layer));
    return signal.integral(duration) < 0 ? -excess : excess;
  }
  const rises = heldSides(chamber).map((held) => lastValue(walls[held]));
  const lasting = lastValue(signal) - rises.reduce((sum, rise) => sum + rise) / rises.length;
  // The piston effect brings the bulk after a lone thermostat, and leaves its layer only a share of the step.
  const passing = lastValue(signal) / (1 + (gamma * layer) / extentOf(chamber, axisOf(side)));
  return Math.abs(lasting) > 0.5 * Math.abs(passing) ? lasting : passing;
}

/** Roughly the critical Rayleigh number: `criticalRayleigh` is exact, but too slow to search with. */
function roughOnset({ slip, height }: Chamber): number {
  return slip ? 658 + 25 * height ** 2 + 97 * height ** 4 : 1708 + 380 * height ** 2 + 500 * height ** 4;
}

function layerAt({ peclet, height }: Chamber, speed: number): number {
  return Math.min(Math.min(1, height) / 2, 0.85 * Math.sqrt(height / (peclet * speed)));
}

/** The least of several limits on a speed, with the corners between them rounded. */
const slowest = (...speeds: number[]): number => 1 / Math.hypot(...speeds.map((speed) => 1 / speed));

function plumeSpeed(
  { gravity, B, gamma, nu, peclet, height, slip, duration }: Chamber,
  signal: Boundary,
): number {
  const [lift, width] = [(gravity * Math.abs(B)) / gamma, Math.min(1, height)];
  const [power, heat] = [lift * signal.peak, lift * heatOf(signal, duration)];
  const steady = slowest(
    (power * width ** 2 * peclet) / (400 * nu),
    0.22 * Math.sqrt((power * width) / nu),
    1.2 * ((power ** 2 * height) / nu) ** 0.2,
  );
  return (slip ? 1.25 : 1) * Math.min(steady, heat / (10 * nu), Math.sqrt(heat / height));
}

/** The speed along an upright wall: held back by the whole chamber while it creeps, and later by its own layer alone. */
function wallSpeed(chamber: Chamber, side: Side, signal: Boundary): number {
  const { gravity, B, nu, peclet, height, slip } = chamber;
  let speed = 0;
  for (let round = 0; round < 12; round++) {
    const lift = Math.abs(gravity * B * layerExcess(chamber, side, signal, layerAt(chamber, speed)));
    const creeping = (lift * Math.min(1, height) ** 2) / (125 * nu);
    const layered = 0.36 * Math.sqrt((lift * height) / (nu * peclet + 0.2));
    speed = (slip ? SLIP_GAIN : 1) * slowest(creeping, layered);
  }
  return speed;
}

/** A floor or a ceiling drives no flow until the layer before it overturns. */
function overturning(chamber: Chamber, side: Side, signal: Boundary): { speed: number; delay: number } {
  const { gravity, B, G, nu, peclet, height } = chamber;
  const upright = wallSpeed(chamber, side, signal);
  const excesses = [0, upright].map((speed) => layerExcess(chamber, side, signal, layerAt(chamber, speed)));
  const isLighterBelow = isPeriodic(signal) || B * excesses[1] > 0 === (side === 'bottom');
  const gap = 2 * Math.max(...excesses.map(Math.abs)) - gravity * Math.abs(G) * height;
  const beyond = (gravity * Math.abs(B) * gap * height ** 3 * peclet) / (nu * roughOnset(chamber)) - 1;
  if (!isLighterBelow || !(beyond > 0)) return { speed: 0, delay: 0 };
  // The seed has to grow a millionfold first. Under a given flux, heat piles up meanwhile.
  const growth = Math.min(beyond, 1.2 * beyond ** (2 / 3));
  return {
    speed: (signal.holds === 'flux' ? 2.6 : 1.4) * upright * Math.sqrt(beyond / (beyond + 1)),
    delay: (0.8 * height ** 2 * (peclet + 0.5 / nu)) / growth,
  };
}

function flowOf(chamber: Chamber, source: Source): Flow {
  const { signal } = source;
  const time = chamber.duration - signal.activeFrom;
  const isLevel = (side: Side): boolean => axisOf(side) === 'rows';
  if ('side' in source && isLevel(source.side) && heldSides(chamber).every(isLevel)) {
    const { speed: final, delay } = overturning(chamber, source.side, signal);
    // The bulk soon catches up with a lone thermostat, and a layer that has not overturned by then never does.
    const isLone =
      signal.holds === 'temperature' && sourcesOf(chamber).length === 1 && heldSides(chamber).length === 1;
    const growing = Math.min(time, isLone ? 0.012 * chamber.peclet * chamber.height ** 2 : Infinity);
    const speed = growing < delay ? final * 1e-6 ** (1 - growing / delay) : final;
    return { source, speed, layer: layerAt(chamber, speed), delay };
  }
  const final = 'wire' in source ? plumeSpeed(chamber, signal) : wallSpeed(chamber, source.side, signal);
  // It is up to speed well before it has crossed the chamber.
  const speed =
    final *
    Math.min(1, (2 * final * time) / chamber.height + (20 * time) / (chamber.peclet * chamber.height ** 2));
  return { source, speed, layer: ('wire' in source ? 1.5 : 1) * layerAt(chamber, speed), delay: 0 };
}

/** The flow of each wall and wire that drives one, fastest first. */
export function estimateFlows(chamber: Chamber): Flow[] {
  if (chamber.gravity === 0 || chamber.B === 0 || chamber.nu === 0) return [];
  return sourcesOf(chamber)
    .map((source) => flowOf(chamber, source))
    .filter(({ speed }) => speed > 0)
    .sort((a, b) => b.speed - a.speed);
}

/** The same in a run that is long enough for every flow to develop, with `share` times the heating. */
export function developedFlows(chamber: Chamber, share = 1): Flow[] {
  const { B, G, peclet, height, duration } = chamber;
  // The temperatures matter only through the lift that they give, and beside the adiabatic gradient.
  return estimateFlows({
    ...chamber,
    B: B * share,
    G: G / share,
    duration: duration + 100 * peclet * height ** 2,
  });
}

/** The Péclet number W H/α: how many times as fast as conduction a flow takes heat across the chamber. */
export function vigourOf({ peclet, height }: Chamber, speed = 0): number {
  return speed * height * peclet;
}

/** Below this Péclet number, a flow hardly bends the field that conduction makes. */
export const LEAST_VIGOUR = 3;

/** Whether the fluid will visibly move within the run. */
export function willFlow(chamber: Chamber): boolean {
  const speed = estimateFlows(chamber).at(0)?.speed ?? 0;
  return vigourOf(chamber, speed) > LEAST_VIGOUR && speed * chamber.duration > 0.05 * chamber.height;
}
