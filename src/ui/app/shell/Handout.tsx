import type { ReactElement } from 'react';
import { factsOf } from '../../../pipe/describe';
import { useDisplay } from '../../../state/app/display';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { VIEW_PAGES } from './views';

/** The head of a printed page: what the controls would have said. */
export function Handout(): ReactElement {
  const view = useDisplay(({ view }) => view);
  const scenario = usePipeProblem((problem) => problem.scenario);
  const methods = view === 'explore' ? scenario.methods.slice(0, 1) : scenario.methods;
  return (
    <header className="handout">
      <p className="muted">Piston Lab · {VIEW_PAGES[view].label}</p>
      <h1>{scenario.title}</h1>
      <dl>
        {Object.entries(factsOf({ ...scenario, methods })).map(([topic, text]) => (
          <div key={topic}>
            <dt>{topic}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </header>
  );
}
