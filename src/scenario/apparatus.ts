import type { Fluid, NamedFluid } from '../physics/fluid';
import type { Range } from '../physics/numbers';
import type { Follows } from './follows';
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
export interface Apparatus<Scenario, Problem, Preset> {
  /** Checks a scenario and fills in its defaults. Throws an `InputError` that names the key at fault. */
  parse(input: unknown): Scenario;
  /** As `parse`, for some changes to a scenario that is known to be sound. */
  checkEdit(scenario: Scenario, changes: Partial<Scenario>): void;
  /** Looks up its fluid, checks its limits and scales its numbers. */
  prepare(scenario: Scenario): Promise<Problem>;
  /** An edited scenario, with the duration, the methods and the title that follow from the edit. */
  follow(before: Problem, edited: Scenario, follows: Follows, afresh?: boolean): Promise<Scenario>;
  /** A preset's experiment in another fluid, where that takes more than `follow` does. */
  refit?(problem: Problem, fluid: Fluid | NamedFluid): Promise<Scenario>;
  /** The dotted paths that can hold a wall or a wire's signal, and so a long table, each with its name. */
  signals: Record<string, string>;
  /** By id. One that solves the real fluid's equations says that it is not `linear`. */
  methods: Record<string, { label: string; linear?: boolean }>;
  /** A scenario in words, by topic. */
  factsOf(scenario: Scenario): Record<string, string>;
  /** By id. The apparatus opens on the first. */
  presets: Record<string, Preset>;
}
