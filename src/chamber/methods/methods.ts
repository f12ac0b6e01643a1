import { loaded } from '../../physics/loaded';
import { BOUKARI_STYLE, EXACT_STYLE, type MethodStyle } from '../../schemes/methodStyle';
import { bySchemes, type SchemeId, SCHEMES } from '../../schemes/schemes';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import type { ChamberSolver, ChamberStart } from './solver';

export interface ChamberMethod extends MethodStyle {
  /** Carries sound, leaves gravity out, and stops only at whole steps. The others choose their own steps. */
  acoustic: boolean;
  load(): Promise<{ start: ChamberStart }>;
}

const loadFlow =
  (name: 'startBoukari' | 'startConvection') => async (): Promise<{ start: ChamberStart }> => ({
    start: (await import('./flow/flowSolver'))[name],
  });

async function loadScheme(id: SchemeId): Promise<{ start: ChamberStart }> {
  const { ChamberStepper } = await import('./sound/stepper');
  return { start: ({ chamber }) => new ChamberStepper(id, chamber) };
}

/** Every method, in the order of the menus. Its code is fetched when it first runs. */
export const CHAMBER_METHODS: Record<ChamberMethodId, ChamberMethod> = {
  ...bySchemes((id) => ({ ...SCHEMES[id].style, acoustic: true, load: () => loadScheme(id) })),
  exact: { ...EXACT_STYLE, acoustic: true, load: () => import('./modes/exact') },
  boukari: { ...BOUKARI_STYLE, acoustic: false, load: loadFlow('startBoukari') },
  convection: {
    label: 'Convection',
    description: 'Uniform pressure and no sound, with the flow that gravity drives',
    colours: ['#946800', '#f0c04a'],
    line: 'solid',
    marker: 'square',
    acoustic: false,
    load: loadFlow('startConvection'),
  },
};

export async function startChamberMethod(
  id: ChamberMethodId,
  problem: ChamberProblem,
): Promise<ChamberSolver> {
  return (await loaded(CHAMBER_METHODS[id].load)).start(problem);
}
