import { CHAMBER_METHODS } from '../../methods/methods';
import { type ChamberMethodId, type ChamberProblem, uncheckedProblem } from '../../scenario';
import type { ChamberAdvice, ChamberFix } from '../advice';
import { sourcesOf } from '../sources';
import { developedFlows, willFlow } from './estimate';
import { flowGrid, flowMethods } from './settings';
import { makeItFlow } from './stirring';
import { facingThermostats } from './thermostats';

/** It is only a note while the fluid would hardly move anyway. Beside `convection`, its twin is weightless on purpose. */
export function gravityIgnored(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  const { scenario, fluid, chamber } = problem;
  const hasFlow = [...methods, ...scenario.methods].includes('convection');
  const weightless = methods.filter((id) => CHAMBER_METHODS[id].acoustic || (id === 'boukari' && !hasFlow));
  if (chamber.gravity === 0 || weightless.length === 0) return undefined;
  const viscous = uncheckedProblem({ ...scenario, viscous: true }, fluid);
  const canFlow = viscous.chamber.nu > 0;
  const matters = !canFlow || willFlow(viscous.chamber);
  const labels = weightless.map((id) => CHAMBER_METHODS[id].label);
  const who = `${new Intl.ListFormat('en-GB').format(labels)} ${labels.length > 1 ? 'leave' : 'leaves'}`;
  const why = weightless.includes('boukari') ? '' : ', like every method with sound';
  const convection: ChamberFix = {
    label: scenario.viscous ? 'Use Convection' : 'Use Convection, with viscosity',
    changes: { viscous: true, methods: flowMethods(viscous), grid: flowGrid(viscous) },
  };
  const off: ChamberFix = {
    label: 'Turn gravity off',
    changes: { chamber: { ...scenario.chamber, gravity: 0 } },
  };
  return {
    code: 'gravity-ignored',
    level: matters ? 'banner' : 'note',
    headline: 'Gravity is left out',
    message:
      `${who} gravity out${why}, so this is the chamber without weight. ` +
      (matters
        ? `Under gravity the heated fluid ${canFlow ? 'would' : 'may'} flow.`
        : 'Within this run, buoyancy would hardly move the fluid.'),
    fix: (canFlow && (matters ? convection : makeItFlow(problem))) || off,
  };
}

/** Why no flow is to be seen although gravity is on, and the way to one. A Rayleigh number speaks for itself. */
export function whyNoFlow(problem: ChamberProblem): { reason: string; fix?: ChamberFix } | undefined {
  const { scenario, chamber } = problem;
  const [method] = scenario.methods;
  if (chamber.gravity === 0 || sourcesOf(chamber).length === 0) return undefined;
  if (chamber.B === 0) return { reason: 'This fluid does not expand, so nothing is buoyant.' };
  const ignored = gravityIgnored(problem, [method]);
  const leaves = `${CHAMBER_METHODS[method].label} leaves gravity out`;
  if (ignored?.level === 'banner') return { reason: `${leaves}.`, fix: ignored.fix };
  if (ignored)
    return { reason: `${leaves}, and this heating would hardly move the fluid.`, fix: ignored.fix };
  if (method === 'boukari') return { reason: `${leaves}.` };
  if (chamber.nu === 0) return { reason: 'Convection needs viscosity.' };
  if (willFlow(chamber) || facingThermostats(problem)?.gap) return undefined;
  const fix = makeItFlow(problem);
  const isStable = !fix && developedFlows(chamber).length === 0;
  return {
    reason: isStable
      ? 'The lighter fluid is on top, so it stays there.'
      : 'This heating is too gentle or too brief to stir the fluid.',
    fix,
  };
}
