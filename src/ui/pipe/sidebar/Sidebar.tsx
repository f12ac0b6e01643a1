import type { ReactElement } from 'react';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { TimeScales } from '../../setup/Facts';
import { FitButton } from '../../setup/FitButton';
import { FluidSection } from '../../setup/FluidSection';
import '../../setup/sidebar.css';
import { TitleField } from '../../setup/TitleField';
import { PARAMETERS } from './parameters';
import { WallSection } from './WallSection';

export function Sidebar(): ReactElement {
  const problem = usePipeProblem();
  return (
    <aside className="sidebar" aria-label="Scenario">
      <FluidSection problem={problem} length={problem.scenario.length} />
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
        <TimeScales fluid={problem.fluid} length={problem.scenario.length} what="the pipe" />
        <TitleField title={problem.scenario.title} />
      </section>
    </aside>
  );
}
