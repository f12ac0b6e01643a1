import type { ReactElement } from 'react';
import { useDisplay } from '../../../state/app/display';
import { type AnyScenario, apparatusOf } from '../../../state/scenario/apparatus';
import { useScenario } from '../../../state/scenario/scenario';
import { VIEW_PAGES } from './views';

/** The head of a printed page: what the controls would have said. */
export function Handout(): ReactElement {
  const view = useDisplay(({ view }) => view);
  const scenario = useScenario(({ problem }) => problem.scenario);
  const methods = view === 'explore' ? scenario.methods.slice(0, 1) : scenario.methods;
  return (
    <header className="handout">
      <p className="muted">Piston Lab · {VIEW_PAGES[view].label}</p>
      <h1>{scenario.title}</h1>
      <dl>
        {Object.entries(apparatusOf(scenario).factsOf({ ...scenario, methods } as AnyScenario)).map(
          ([topic, text]) => (
            <div key={topic}>
              <dt>{topic}</dt>
              <dd>{text}</dd>
            </div>
          ),
        )}
      </dl>
    </header>
  );
}
