import type { ReactElement } from 'react';
import { CATALOGUE, findFluid, FLUID_IDS, type FluidId } from '../../fluids/catalogue';
import { fluidGroups, isNamed } from '../../physics/fluid';
import { formatNumber, formatQuantity } from '../../physics/format';
import { reynoldsNumber } from '../../physics/scaling';
import { fluidName } from '../../scenario/describe';
import { type FluidSetting, namedStateOf } from '../../scenario/fluid';
import { withSubstance } from '../../scenario/fluidEdits';
import { attempt } from '../../state/app/notices';
import { editFluid } from '../../state/session/actions';
import { Facts } from './Facts';
import { FluidProperties } from './FluidProperties';
import { FluidState } from './FluidState';

function choose(id: FluidId): void {
  attempt(editFluid('', (problem) => withSubstance(problem, id)));
}

/** `length` (m) is the one in the Reynolds number. */
export function FluidSection({
  problem: { scenario, fluid },
  length,
}: {
  problem: FluidSetting;
  length: number;
}): ReactElement {
  const named = isNamed(scenario.fluid) ? scenario.fluid : undefined;
  const state = namedStateOf(scenario.fluid);
  const { gamma, prandtl } = fluidGroups(fluid);
  return (
    <section aria-label="Fluid">
      <div className="section-head">
        <h2>Fluid</h2>
        <select
          aria-label="Substance"
          value={named ? findFluid(named.name) : ''}
          onChange={({ target }) => choose(target.value as FluidId)}
        >
          {!named && <option value="">{fluidName(scenario.fluid)}</option>}
          {FLUID_IDS.map((id) => (
            <option key={id} value={id}>
              {CATALOGUE[id].name}
            </option>
          ))}
        </select>
      </div>
      {state && <FluidState named={state} fluid={fluid} />}
      <details>
        <summary>
          Properties{' '}
          <span className="muted">
            at {formatNumber(fluid.temperature, 5)} K, {formatQuantity(fluid.pressure, 'Pa')}
          </span>
        </summary>
        {named && <p className="aside">Editing one leaves the equation of state and keeps the rest.</p>}
        <FluidProperties fluid={fluid} isAssumed={!!named} />
      </details>
      <Facts
        facts={[
          ['γ', 'Ratio of heat capacities', formatNumber(gamma, 4)],
          ['Pr', 'Prandtl number', formatNumber(prandtl)],
          ['Re', 'Acoustic Reynolds number', formatNumber(reynoldsNumber(fluid, length))],
        ]}
      />
    </section>
  );
}
