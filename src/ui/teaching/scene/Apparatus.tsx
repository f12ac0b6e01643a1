import { Flame, Thermometer } from 'lucide-react';
import type { ReactElement } from 'react';
import { CATALOGUE } from '../../../fluids/catalogue';
import type { Wall } from '../../../physics/walls';
import { substanceOf } from '../../../scenario/fluid';
import { useScenario } from '../../../state/scenario/scenario';
import { kelvins, metres, pascals, quantity, seconds } from './wording';

function describe(wall: Wall): string {
  switch (wall.kind) {
    case 'insulated':
      return 'insulated';
    case 'pulse':
      return `${quantity(wall.heat, 'J/m²')} in ${seconds(wall.duration)}`;
    case 'constant':
      return `a steady ${quantity(wall.flux, 'W/m²')}`;
    case 'sine':
      return `±${quantity(wall.amplitude, 'W/m²')} at ${quantity(wall.frequency, 'Hz')}`;
    case 'table':
      return 'heated as in a table';
    case 'temperature':
      return `raised by ${kelvins(wall.rise)}`;
  }
}

/** The experiment before it is run. */
export function Apparatus(): ReactElement {
  const { scenario, fluid } = useScenario(({ problem }) => problem);
  const substance = substanceOf(scenario.fluid);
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
        <b>{substance ? CATALOGUE[substance].name : 'Fluid'}</b>
        at rest at {kelvins(fluid.temperature, 5)} and {pascals(fluid.pressure)}
      </p>
      <p className="apparatus-length">
        <span>
          <i>X</i> = {metres(scenario.length)}, sealed, rigid and weightless
        </span>
      </p>
    </figure>
  );
}
