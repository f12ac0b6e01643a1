import { Flame, Thermometer } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatQuantity } from '../../../physics/format';
import type { Wall } from '../../../physics/walls';
import { fluidName } from '../../../scenario/describe';
import { substanceOf } from '../../../scenario/fluid';
import { usePipeProblem } from '../../../state/scenario/pipe';

function describe(wall: Wall): string {
  switch (wall.kind) {
    case 'insulated':
      return 'insulated';
    case 'pulse':
      return `${formatQuantity(wall.heat, 'J/m²')} in ${formatQuantity(wall.duration, 's')}`;
    case 'constant':
      return `a steady ${formatQuantity(wall.flux, 'W/m²')}`;
    case 'sine':
      return `±${formatQuantity(wall.amplitude, 'W/m²')} at ${formatQuantity(wall.frequency, 'Hz')}`;
    case 'table':
      return 'heated as in a table';
    case 'temperature':
      return `raised by ${formatQuantity(wall.rise, 'K')}`;
  }
}

/** The experiment before it is run. */
export function Apparatus(): ReactElement {
  const { scenario, fluid } = usePipeProblem();
  return (
    <figure className="apparatus panel" aria-label="The experiment">
      <div className="apparatus-ends">
        <p>
          <Flame aria-hidden /> <b>Front wall</b> {describe(scenario.front)}
        </p>
        <p>
          <Thermometer aria-hidden /> <b>Rear wall</b> {describe(scenario.rear)}
        </p>
      </div>
      <p className="apparatus-pipe">
        <b>{substanceOf(scenario.fluid) ? fluidName(scenario.fluid) : 'Fluid'}</b>
        at rest at {formatQuantity(fluid.temperature, 'K', 5)} and {formatQuantity(fluid.pressure, 'Pa')}
      </p>
      <p className="apparatus-length">
        <span>
          <i>X</i> = {formatQuantity(scenario.length, 'm')}, sealed, rigid and weightless
        </span>
      </p>
    </figure>
  );
}
