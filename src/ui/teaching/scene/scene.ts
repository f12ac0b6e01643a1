import { shallow } from 'zustand/shallow';
import type { LayerField } from '../../../chamber/readings/rott';
import type { ChamberReadings } from '../../../chamber/readings/readings';
import type { Line } from '../../../chamber/recording/history';
import type { ChamberMethodId, ChamberScenario } from '../../../chamber/scenario';
import type { Field } from '../../../physics/fields';
import type { Readings } from '../../../pipe/analysis/readings';
import { type PresetId, PRESETS } from '../../../pipe/presets';
import type { MethodId, Scenario } from '../../../pipe/scenario';
import { samePhysics } from '../../../scenario/samePhysics';
import type { Display } from '../../../state/app/display';
import type { AnyScenario, ApparatusId } from '../../../state/scenario/apparatus';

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

/** A panel that draws the chamber. */
export type ChamberPanel = { field?: Field; method?: ChamberMethodId; title?: string } & (
  | { kind: 'transport' }
  /** The field at the cursor. All the methods share one scale, or that of the method `scaledBy`. One that `sharesBar` uses its right neighbour's colour bar. */
  | { kind: 'field'; arrows?: boolean; showsLine?: boolean; sharesBar?: boolean; scaledBy?: ChamberMethodId }
  /** All the methods at the cursor, along this line or else the display's. */
  | { kind: 'profile'; line?: Line }
  /** All the probes of one method, or one `probe` (from 0) in all the methods. */
  | { kind: 'probes'; probe?: number }
  /** The first probe's warming, split by what has brought it. */
  | { kind: 'warming' }
  /** The heat that enters through each wall. */
  | { kind: 'wallHeat' }
  /** The polar plot of the speed of sound. */
  | { kind: 'numerics'; name: 'dispersion' }
  /** How far these fields swing along the display's line, which crosses a channel, beside Rott's profile. */
  | { kind: 'layers'; fields: LayerField[] }
  /** Pressure against volume, for the parcel at each probe or at one. */
  | { kind: 'parcels'; probe?: number }
);

/** What a scene is made of in each apparatus. A chamber's brings its own scenario, since its presets load with its code. */
interface Parts {
  pipe: {
    start: { preset: PresetId };
    scenario: Scenario;
    /** `apparatus` sketches the experiment and shows no result. */
    panel: RunPanel | ViewPanel | { kind: 'apparatus' };
    readings: Readings;
  };
  chamber: {
    start: { scenario: ChamberScenario };
    scenario: ChamberScenario;
    panel: ChamberPanel;
    readings: ChamberReadings;
  };
}

export type Panel<In extends ApparatusId = 'pipe'> = Parts[In]['panel'];
export type ScenarioIn<In extends ApparatusId> = Parts[In]['scenario'];
export type ReadingsIn<In extends ApparatusId> = Parts[In]['readings'];

/** What a scene makes of the scenario that it starts from. */
export interface Staging<In extends ApparatusId = 'pipe'> {
  changes?: Partial<ScenarioIn<In>>;
  display?: Partial<Omit<Display, 'view' | 'page'>>;
  /** Where the cursor rests (s). Without it a scene plays if something in it moves. */
  cursor?: number;
  rows: Panel<In>[][];
}

/** An experiment and a way to look at it. */
export type Scene<In extends ApparatusId = 'pipe'> = { [Id in In]: Parts[Id]['start'] & Staging<Id> }[In];
export type AnyScene = Scene<ApparatusId>;

/** Words, or words with numbers from the scenario and results on screen. */
export type Text<In extends ApparatusId = 'pipe'> = string | ((readings: ReadingsIn<In>) => string);

export const isInChamber = (scene: AnyScene): scene is Scene<'chamber'> => 'scenario' in scene;

export function scenarioOf(scene: Scene): Scenario;
export function scenarioOf(scene: AnyScene): AnyScenario;
export function scenarioOf(scene: AnyScene): AnyScenario {
  return isInChamber(scene)
    ? { ...scene.scenario, ...scene.changes }
    : { ...PRESETS[scene.preset].scenario, ...scene.changes };
}

/** Whether a scenario is still the experiment that a scene set up. In a chamber the words quote the probes, so those count. */
export function isAsSetUp(scene: AnyScene, scenario: AnyScenario): boolean {
  const staged = scenarioOf(scene);
  return (
    samePhysics(staged, scenario) &&
    shallow(staged.methods, scenario.methods) &&
    (!isInChamber(scene) || String(staged.probes) === String(scenario.probes))
  );
}

/** A scene with some of its changes, display settings or rows replaced. */
export function amended<Own extends AnyScene>(
  scene: Own,
  amendment: Partial<Staging<ApparatusId>> = {},
): Own {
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
