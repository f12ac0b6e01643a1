import { boundaryOf, type Wall } from '../physics/walls';
import { settlingTime } from '../scenario/duration';
import { fluxOfKind, heatGiven, rounded, scaleWall, stretchWall } from '../scenario/walls';
import type { Problem, Scenario } from './scenario';

/** Changes the length to reach a Péclet number, and keeps the scaled pulse, heat and duration. */
export function withPeclet({ scenario, pipe }: Problem, peclet: number): Scenario {
  const factor = peclet / pipe.peclet;
  const { length, duration, front, rear } = scenario;
  return {
    ...scenario,
    length: length * factor,
    duration: duration * factor,
    front: stretchWall(front, factor),
    rear: stretchWall(rear, factor),
  };
}

/** Both walls, heating or cooling `factor` times as strongly. */
export function scaleHeating({ front, rear }: Scenario, factor: number): Pick<Scenario, 'front' | 'rear'> {
  return { front: scaleWall(front, factor), rear: scaleWall(rear, factor) };
}

/** A wall of another kind, sized to warm the fluid about as much as the present heating does. */
function wallOfKind({ scenario, pipe }: Problem, end: 'front' | 'rear', kind: Wall['kind']): Wall {
  const { duration } = scenario;
  const capacity = (pipe.scales.heatFlux * pipe.scales.time) / pipe.scales.temperature;
  const model = [scenario[end], scenario.front].map((wall) => boundaryOf(wall)).find(({ peak }) => peak > 0);
  const given = model?.holds === 'flux' ? heatGiven(model, duration) : capacity * (model?.peak ?? 0.01);
  if (kind !== 'temperature') return fluxOfKind(kind, given, duration);
  return {
    kind,
    rise: end === 'rear' ? 0 : rounded(given / capacity),
    // Slow against sound, so that it does not ring, and quick against the bulk's answer.
    riseTime: rounded(Math.max(4, settlingTime(pipe) / 1000) * pipe.scales.time),
  };
}

/** A held wall brings the stability limit a hair below 1. */
const COURANT_BESIDE_HELD_WALL = 0.99;

/** The changes that give a wall another kind. Beside a held wall a probe only reads that wall, so one is added in the middle. */
export function withWallOfKind(
  problem: Problem,
  end: 'front' | 'rear',
  kind: Wall['kind'],
): Partial<Scenario> {
  const { probes, grid } = problem.scenario;
  const changes: Partial<Scenario> = { [end]: wallOfKind(problem, end, kind) };
  if (kind !== 'temperature') return changes;
  if (probes.length <= 2 && probes.every((position) => position === 0 || position === 1))
    changes.probes = [...probes, 0.5];
  if (grid.courant > COURANT_BESIDE_HELD_WALL && grid.courant <= 1)
    changes.grid = { ...grid, courant: COURANT_BESIDE_HELD_WALL };
  return changes;
}
