import type { ReactElement } from 'react';
import { rowsFollow, withSquareCells } from '../../../chamber/gridEdits';
import type { ChamberProblem } from '../../../chamber/scenario';
import { formatQuantity } from '../../../physics/format';
import { attempt } from '../../../state/app/notices';
import { editChamber, useChamberProblem } from '../../../state/chamber/scenario';
import { TimeScales } from '../../setup/Facts';
import { FitButton } from '../../setup/FitButton';
import { FluidSection } from '../../setup/FluidSection';
import '../../setup/sidebar.css';
import { TitleField } from '../../setup/TitleField';
import './chamberSidebar.css';
import { PARAMETERS } from './parameters';
import { WallsSection } from './WallsSection';
import { WireSection } from './WireSection';

/** Says how large a cell is, and makes the rows follow the chamber's shape again. */
function CellShape({ problem: { scenario } }: { problem: ChamberProblem }): ReactElement {
  const { chamber, grid } = scenario;
  const sides = [chamber.width / grid.cells, chamber.height / grid.rows];
  return (
    <div className="fit">
      <span className="muted">A cell is {sides.map((side) => formatQuantity(side, 'm', 2)).join(' × ')}</span>
      <button
        aria-label="Square the cells"
        title="Make the cells square. The rows then follow the chamber’s shape until you set them."
        disabled={rowsFollow(scenario)}
        onClick={() => attempt(editChamber('', ({ scenario }) => withSquareCells(scenario)))}
      >
        Square
      </button>
    </div>
  );
}

export function Sidebar(): ReactElement {
  const problem = useChamberProblem();
  const { chamber, title } = problem.scenario;
  return (
    <aside className="sidebar" aria-label="Scenario">
      <FluidSection problem={problem} length={chamber.width} />
      <section>
        <PARAMETERS.gravity problem={problem} />
      </section>
      <WireSection problem={problem} />
      <WallsSection problem={problem} />
      <section>
        <div className="section-head">
          <h2>Chamber</h2>
          <PARAMETERS.viscous problem={problem} />
        </div>
        <PARAMETERS.width problem={problem} />
        <PARAMETERS.height problem={problem} />
        <PARAMETERS.duration problem={problem} />
        <FitButton />
      </section>
      <section className="grid-section" aria-label="Grid">
        <div className="pair">
          <PARAMETERS.cells problem={problem} />
          <PARAMETERS.rows problem={problem} />
        </div>
        <CellShape problem={problem} />
        <PARAMETERS.courant problem={problem} />
      </section>
      <section>
        <TimeScales fluid={problem.fluid} length={chamber.width} what="the chamber’s width" />
        <TitleField title={title} />
      </section>
    </aside>
  );
}
