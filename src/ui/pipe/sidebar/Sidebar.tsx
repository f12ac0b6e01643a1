import type { ReactElement } from 'react';
import { formatQuantity } from '../../../physics/format';
import { groupsOf } from '../../../pipe/groups';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { Facts, FluidSection } from '../../setup/FluidSection';
import { TitleField } from '../../setup/TitleField';
import { FitButton } from './FitButton';
import { PARAMETERS } from './parameters';
import './sidebar.css';
import { WallSection } from './WallSection';

export function Sidebar(): ReactElement {
  const problem = usePipeProblem();
  const { acousticTime, viscousTime, conductionTime } = groupsOf(problem.fluid, problem.pipe);
  return (
    <aside className="sidebar" aria-label="Scenario">
      <FluidSection problem={problem} />
      <WallSection problem={problem} end="front" />
      <WallSection problem={problem} end="rear" />
      <section>
        <div className="section-head">
          <h2>Pipe</h2>
          <PARAMETERS.viscous problem={problem} />
        </div>
        <PARAMETERS.length problem={problem} />
        <PARAMETERS.peclet problem={problem} />
        <PARAMETERS.duration problem={problem} />
        <FitButton />
      </section>
      <section aria-label="Grid">
        <PARAMETERS.cells problem={problem} />
        <PARAMETERS.courant problem={problem} />
      </section>
      <section>
        <Facts
          facts={[
            ['Acoustic', 'X/a: sound crosses the pipe', formatQuantity(acousticTime, 's')],
            ['Viscous', 'X²/ν: momentum diffuses along the pipe', formatQuantity(viscousTime, 's')],
            ['Conduction', 'X²/α: heat diffuses along the pipe', formatQuantity(conductionTime, 's')],
          ]}
        />
        <TitleField title={problem.scenario.title} />
      </section>
    </aside>
  );
}
