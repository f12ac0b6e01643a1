import { hasModes } from '../../../chamber/chamber';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import { CHAMBER_METHOD_IDS, type ChamberMethodId } from '../../../chamber/scenario';
import { attempt } from '../../../state/app/notices';
import { editChamber, useChamberProblem } from '../../../state/chamber/scenario';
import type { MethodChoice } from '../../kit/transport/MethodControls';

/** The chamber's methods, for the controls that choose among them. */
export function useMethodChoice(): MethodChoice<ChamberMethodId> {
  const { scenario, chamber } = useChamberProblem();
  const reasons: Partial<Record<ChamberMethodId, string>> = {
    exact: hasModes(chamber)
      ? undefined
      : hasModes({ ...chamber, slip: true })
        ? 'needs walls that slip'
        : 'not with a thermostat',
    convection: scenario.viscous ? undefined : 'needs viscosity',
  };
  return {
    ids: CHAMBER_METHOD_IDS,
    styles: CHAMBER_METHODS,
    chosen: scenario.methods,
    onChange: (change) => attempt(editChamber('', ({ scenario }) => ({ methods: change(scenario.methods) }))),
    whyNot: (id) => reasons[id],
  };
}
