import { shallow } from 'zustand/shallow';
import type { Field } from '../../../physics/fields';
import type { Readings } from '../../../pipe/analysis/readings';
import { type PresetId, PRESETS } from '../../../pipe/presets';
import type { MethodId, Scenario } from '../../../pipe/scenario';
import { samePhysics } from '../../../scenario/samePhysics';
import type { Display } from '../../../state/app/display';

interface Plot {
  /** By default the display's. */
  field?: Field;
  /** By default the scenario's first, or for a panel that overlays methods, all of them. */
  method?: MethodId;
  title?: string;
}

/** A panel that draws the runs. Positions go from 0 (the front) to 1 (the rear). */
export type RunPanel = Plot &
  (
    | { kind: 'pipe' | 'transport' | 'spacetime' }
    /** Along the pipe: at the cursor, or if `fixed` at the display's `extraTimes`. */
    | { kind: 'profile'; fixed?: boolean }
    /** All the probes of one method. */
    | { kind: 'probes' }
    /** One position in all the methods, or in all the variants of the display's study. */
    | { kind: 'overlay'; position: number; variants?: boolean }
    /** One position in the other methods or the variants, less the same in `method`. */
    | { kind: 'difference'; position: number; variants?: boolean }
    /** The temperature of the front wall itself, in the methods that know it. */
    | { kind: 'wall' }
  );

/** A panel of another view. */
export type ViewPanel =
  | {
      kind: 'numerics';
      name: 'dispersion' | 'stability' | 'convergence' | 'grid' | 'cost' | 'budgets' | 'step';
      /** With its tables and explanation. */
      full?: boolean;
    }
  | { kind: 'fluid'; name: 'phase' | 'properties' | 'diffusivity' | 'speedingUp' | 'table1' | 'table2' };

/** `apparatus` sketches the experiment and shows no result. */
export type Panel = RunPanel | ViewPanel | { kind: 'apparatus' };

/** An experiment and a way to look at it. */
export interface Scene {
  preset: PresetId;
  changes?: Partial<Scenario>;
  display?: Partial<Omit<Display, 'view' | 'page'>>;
  /** Where the cursor rests (s). Without it a scene plays if something in it moves. */
  cursor?: number;
  rows: Panel[][];
}

/** Words, or words with numbers from the scenario and results on screen. */
export type Text = string | ((readings: Readings) => string);

export function scenarioOf({ preset, changes }: Scene): Scenario {
  return { ...PRESETS[preset].scenario, ...changes };
}

/** Whether a scenario is still the experiment that a scene set up. */
export function isAsSetUp(scene: Scene, scenario: Scenario): boolean {
  const staged = scenarioOf(scene);
  return samePhysics(staged, scenario) && shallow(staged.methods, scenario.methods);
}

/** A scene with some of its changes, display settings or rows replaced. */
export function amended(scene: Scene, amendment: Partial<Omit<Scene, 'preset'>> = {}): Scene {
  return {
    ...scene,
    ...amendment,
    changes: { ...scene.changes, ...amendment.changes },
    display: { ...scene.display, ...amendment.display },
  };
}

/** The time (s) that sound takes for so many crossings of a preset's pipe: the paper's unit of time. */
export function crossings(preset: 'piston' | 'gas' | 'wave', count: number): number {
  const { length, fluid } = PRESETS[preset].scenario;
  return 'soundSpeed' in fluid ? (count * length) / fluid.soundSpeed : NaN;
}
