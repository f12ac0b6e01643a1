import { type ReactElement, useEffect, useReducer } from 'react';
import { excerpt } from '../../../io/read/readContext';
import { chamberFactsOf } from '../../../chamber/describe';
import { factsOf } from '../../../pipe/describe';
import { recognise } from '../../../scenario/fluid';
import { type AnyScenario, isChamber } from '../../../state/scenario/apparatus';
import { importScenario } from '../../../state/session/imports';
import { Accept, type OfferProps } from './Offer';

export function ScenarioOffer({ scenario, ...offer }: OfferProps & { scenario: AnyScenario }): ReactElement {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => void recognise(scenario.fluid).then(redraw), [scenario.fluid]);
  const facts = {
    Title: excerpt(scenario.title, 200) || 'None',
    ...(isChamber(scenario) ? chamberFactsOf(scenario) : factsOf(scenario)),
  };
  return (
    <>
      <p>
        <b>A scenario{isChamber(scenario) && ' for the chamber'}.</b> It replaces the present one, which Undo
        brings back.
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
