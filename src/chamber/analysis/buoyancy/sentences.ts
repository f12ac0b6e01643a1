import { formatNumber, formatQuantity } from '../../../physics/format';
import { whereOf } from '../../gravity';
import type { ChamberHistory } from '../../recording/history';
import type { ChamberProblem } from '../../scenario';
import { vigourOf } from './estimate';
import { nusseltOf, publishedCase } from './nusselt';
import { CELLS_PER_LAYER, layerCells } from './resolution';
import { facingThermostats, onsetOf, type Thermostats } from './thermostats';

/** A flow with a Péclet number under this is said to hardly move. A level layer is still under a tenth of it. */
const CREEPING = 1;

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

const topSpeed = ({ ranges }: ChamberHistory): number => ranges.velocity.full[1];

function vigourIn({ chamber }: ChamberProblem, history: ChamberHistory): number {
  return vigourOf(chamber, topSpeed(history) / chamber.scales.velocity);
}

/** A flow that its grid cannot hold gets no figures. */
export function unresolvedSentence({ chamber }: ChamberProblem): string | undefined {
  if (layerCells(chamber) >= CELLS_PER_LAYER / 2) return undefined;
  return 'The real flow is finer than this grid can show, so the picture is not what the fluid would do.';
}

function stillLayer(problem: ChamberProblem, pair: Thermostats, end: string): string {
  const rayleigh = `Ra = ${formatNumber(pair.rayleigh)}`;
  if (pair.lighter === 'above')
    return `The lighter fluid lies on top, so the layer stays still and only conducts.`;
  const { critical, threshold, drive } = onsetOf(problem, pair);
  const [limit, onset] = [critical, threshold].map((value) => formatNumber(value, 4));
  if (drive > 1)
    return `${rayleigh} is past the onset at ${onset}, but after ${end} the layer has not turned over yet. Run it for longer.`;
  return pair.rayleigh > critical
    ? `The layer stays still at ${rayleigh}, past Rayleigh’s limit of ${limit}, because rising fluid cools as it expands. That raises the onset to ${onset}.`
    : `The layer stays still and only conducts: ${rayleigh} is below the onset at ${onset}.`;
}

/** What happens between facing thermostats with nothing else at work: the Nusselt number, or why there is no flow. */
export function cavitySentence(problem: ChamberProblem, history: ChamberHistory): string | undefined {
  const pair = facingThermostats(problem);
  if (!pair?.areAlone || pair.rayleigh === 0) return undefined;
  const { chamber } = problem;
  const end = history.times[history.times.length - 1];
  if (
    [pair.warm, pair.cold].some((side) => chamber.walls[side].piece(0.75 * chamber.duration).end < Infinity)
  )
    return undefined;
  const vigour = vigourIn(problem, history);
  if (pair.lighter !== 'beside' && vigour < CREEPING / 10)
    return stillLayer(problem, pair, formatQuantity(end, 's'));

  const { value, isSteady } = nusseltOf(problem, pair, history);
  const rayleigh = `Ra = ${formatNumber(pair.rayleigh)}`;
  const moves = `the fluid circles at up to ${formatQuantity(topSpeed(history), 'm/s', 2)}`;
  if (!isSteady)
    return `At ${rayleigh} ${moves}, and has not settled. In the last quarter the walls pass ${formatNumber(value, 2)} times the heat of steady conduction.`;
  const published = publishedCase(problem, pair);
  if (published)
    return `At ${rayleigh} the flow carries Nu = ${formatNumber(value, 4)} times the heat that conduction would. The published value is ${published.nusselt} (${published.source}).`;
  return `At ${rayleigh} ${moves}, and in the end carries Nu = ${formatNumber(value)} times the heat that conduction would.`;
}

/** How fast gravity makes the fluid move. */
export function motionSentence(problem: ChamberProblem, history: ChamberHistory): string {
  const where = capitalised(whereOf(problem.scenario.chamber.gravity));
  return vigourIn(problem, history) < CREEPING
    ? `${where} the fluid hardly moves: conduction is quicker.`
    : `${where} the fluid flows at up to ${formatQuantity(topSpeed(history), 'm/s', 2)}.`;
}
