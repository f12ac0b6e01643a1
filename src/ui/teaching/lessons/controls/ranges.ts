import { formatNumber, formatQuantity } from '../../../../physics/format';
import type { Range } from '../../../../physics/numbers';
import { toShown } from '../../../../scenario/units';
import { type AnyScenario, type ApparatusId, isChamber } from '../../../../state/scenario/apparatus';
import { amended, type AnyScene, isAsSetUp, isInChamber, scenarioOf } from '../../scene/scene';
import { CHAMBER_CONTROLS } from './chamber';
import type { Control } from './control';
import { PIPE_CONTROLS } from './pipe';

interface ControlIds {
  pipe: keyof typeof PIPE_CONTROLS;
  chamber: keyof typeof CHAMBER_CONTROLS;
}

export type ControlId = ControlIds[ApparatusId];

export function controlOf(scene: AnyScene, id: ControlId): Control<AnyScenario> {
  const controls: Record<string, Control<AnyScenario>> = isInChamber(scene)
    ? CHAMBER_CONTROLS
    : PIPE_CONTROLS;
  return controls[id];
}

/** A step's controls, each with the range (SI) in which the step's words hold. A checkbox has [0, 1]. */
export type Ranges<In extends ApparatusId = ApparatusId> = Partial<Record<ControlIds[In], Range>>;

export function entriesOf(ranges: Ranges): [ControlId, Range][] {
  return Object.entries(ranges) as [ControlId, Range][];
}

/** Allows for the rounding of a difference, such as T − Tc. */
const SLACK = 1e-6;

function isWithin(value: number, [min, max]: Range): boolean {
  return value >= min * (1 - SLACK) && value <= max * (1 + SLACK);
}

/** Refuses a typed value beyond a step's range. */
export function checkWithin({ label, unit }: Control<AnyScenario>, value: number, range: Range): void {
  if (isWithin(value, range)) return;
  const [min, max] = range.map((end) =>
    typeof unit === 'string'
      ? formatQuantity(end, unit)
      : `${formatNumber(toShown(end, unit))} ${unit?.symbol ?? ''}`.trim(),
  );
  throw new RangeError(
    `In this step, ${label} goes from ${min} to ${max}. To go further, open it in the full app.`,
  );
}

/** A scene with one control moved. */
export function moved(scene: AnyScene, id: ControlId, value: number): AnyScene {
  return amended(scene, { changes: controlOf(scene, id).write(scenarioOf(scene), value) });
}

/**
 * How a scenario stands to a step: as it was set up, `varied` by the step's own controls, or `elsewhere`, where a link
 * or the full app has taken it and the step's words may be false.
 */
export function standingOf(
  scene: AnyScene,
  ranges: Ranges,
  scenario: AnyScenario,
): 'set up' | 'varied' | 'elsewhere' {
  if (isAsSetUp(scene, scenario)) return 'set up';
  if (isInChamber(scene) !== isChamber(scenario)) return 'elsewhere';
  let restored = scenario;
  let reference = scene;
  for (const [id, range] of entriesOf(ranges)) {
    const { read, write } = controlOf(scene, id);
    if (!isWithin(read(scenario), range)) return 'elsewhere';
    // With each control at one value in both, any difference that remains is in something else.
    restored = { ...restored, ...write(restored, range[0]) } as AnyScenario;
    reference = moved(reference, id, range[0]);
  }
  return isAsSetUp(reference, restored) ? 'varied' : 'elsewhere';
}

/** The changes that come with a step's answer, with each control that they do not move left where the user has put it. */
export function keepingControls(
  [before, after]: [AnyScene, AnyScene],
  ranges: Ranges,
  changes: Partial<AnyScenario>,
  present: AnyScenario,
): Partial<AnyScenario> {
  return entriesOf(ranges).reduce((kept, [id, range]) => {
    const { read, write } = controlOf(before, id);
    const [wanted, changed] = [read(present), { ...present, ...kept } as AnyScenario];
    const stays = read(scenarioOf(before)) === read(scenarioOf(after)) && isWithin(wanted, range);
    return stays && read(changed) !== wanted ? ({ ...kept, ...write(changed, wanted) } as typeof kept) : kept;
  }, changes);
}
