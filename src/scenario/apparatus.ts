import type { Range } from '../physics/numbers';
import type { TimeScale } from './timeWindow';

/** The display settings that decide what must be computed. */
export interface Viewport {
  timeScale: TimeScale;
  /** Zoomed ranges by axis: `time` in s, and `position` from 0 to 1. */
  zoom: Record<string, Range>;
  /** Times (s) that must be among the frames. */
  extraTimes: number[];
  /** Fewer frames will do for now. */
  isCoarse?: boolean;
}

/** What the rest of the app knows of an apparatus's core. Its frames, and the jobs that make them, are its own. */
export interface Apparatus<
  Scenario extends { methods: string[] },
  Problem,
  Request,
  WallKey extends keyof Scenario,
> {
  /** Checks a scenario and fills in its defaults. Throws an `InputError` that names the key at fault. */
  parse(input: unknown): Scenario;
  /** As `parse`, for some changes to a scenario that is known to be sound. */
  checkEdit(scenario: Scenario, changes: Partial<Scenario>): void;
  /** The keys that hold a wall, any of which may have a long table, with the wall's name. */
  walls: Record<WallKey, string>;
  /** Looks up its fluid, checks its limits and scales its numbers. */
  prepare(scenario: Scenario): Promise<Problem>;
  /** Whether one request gives the same frames for both scenarios. */
  sameFrames(a: Scenario, b: Scenario): boolean;
  /** What to record of one method: the whole run, and the zoomed part again in full. */
  requests(
    problem: Problem,
    method: Scenario['methods'][number],
    viewport: Viewport,
  ): { whole: Request; detail?: Request };
}
