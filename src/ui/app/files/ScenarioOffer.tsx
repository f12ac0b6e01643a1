import type { ReactElement } from 'react';
import { CATALOGUE, findFluid } from '../../../fluids/catalogue';
import { excerpt } from '../../../io/read/readContext';
import { isNamed } from '../../../physics/fluid';
import { formatNumber, formatQuantity } from '../../../physics/format';
import type { Wall } from '../../../physics/walls';
import { METHODS } from '../../../pipe/methods/methods';
import type { Scenario } from '../../../pipe/scenario';
import { importScenario } from '../../../state/session/imports';
import { counted } from './FilePreview';
import { Accept, type OfferProps } from './Offer';

function fluidText(fluid: Scenario['fluid']): string {
  const name = isNamed(fluid) ? CATALOGUE[findFluid(fluid.name)].name : 'Given properties';
  const second =
    isNamed(fluid) && fluid.saturated
      ? `saturated ${fluid.saturated}`
      : fluid.pressure === undefined
        ? formatQuantity(fluid.density!, 'kg/m³', 6)
        : formatQuantity(fluid.pressure, 'Pa', 6);
  return `${name} at ${formatNumber(fluid.temperature, 7)} K, ${second}`;
}

function wallText(wall: Wall): string {
  switch (wall.kind) {
    case 'insulated':
      return 'Insulated';
    case 'pulse':
      return `A pulse of ${formatQuantity(wall.heat, 'J/m²')} in ${formatQuantity(wall.duration, 's')}`;
    case 'constant':
      return `A constant ${formatQuantity(wall.flux, 'W/m²')}`;
    case 'sine':
      return `A sine of ${formatQuantity(wall.amplitude, 'W/m²')} at ${formatQuantity(wall.frequency, 'Hz')}`;
    case 'table':
      return `A heating curve of ${counted(wall.times.length, 'row')}`;
    case 'temperature':
      return `A temperature step of ${formatQuantity(wall.rise, 'K')} in ${formatQuantity(wall.riseTime, 's')}`;
  }
}

export function ScenarioOffer({ scenario, ...offer }: OfferProps & { scenario: Scenario }): ReactElement {
  const { title, fluid, length, duration, front, rear, grid, methods } = scenario;
  const facts = {
    Title: excerpt(title, 200) || 'None',
    Fluid: fluidText(fluid),
    Pipe: `${formatQuantity(length, 'm')} long, run for ${formatQuantity(duration, 's')}`,
    'Front wall': wallText(front),
    'Rear wall': wallText(rear),
    Grid: `${counted(grid.cells, 'cell')}, Courant number ${formatNumber(grid.courant, 4)}`,
    Methods: methods.map((id) => METHODS[id].label).join(', '),
  };
  return (
    <>
      <p>
        <b>A scenario.</b> It replaces the present one, which Undo brings back.
      </p>
      <dl className="import-facts">
        {Object.entries(facts).map(([term, text]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <Accept {...offer} label="Open the scenario" action={() => importScenario(scenario)} />
    </>
  );
}
