import type { ReactElement } from 'react';
import { useDisplay } from '../../../state/app/display';
import { PLOTS, type Plot } from '../../../state/app/presentation';
import { useApparatus } from '../apparatus';
import { plotsOf } from './plots';

interface Props<Id> {
  chosen: Id[];
  onChange(chosen: Id[]): void;
}

function Checks<Id extends string>({
  legend,
  names,
  chosen,
  onChange,
}: Props<Id> & { legend: string; names: [Id, string][] }): ReactElement {
  return (
    <fieldset className="presentation-choices">
      <legend>{legend}</legend>
      {names.map(([id, name]) => (
        <label key={id} className="check">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
            }
          />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

export function ControlChoices(props: Props<string>): ReactElement {
  const names = { ...useApparatus().controlNames, display: 'Methods and units' };
  return <Checks legend="Controls" names={Object.entries(names)} {...props} />;
}

export function PlotChoices({ chosen, onChange }: Props<Plot>): ReactElement | null {
  const { plotNames } = useApparatus();
  const offered = plotsOf(useDisplay(({ view }) => view));
  if (offered.length === 0) return null;
  const change = (next: Plot[]): void => {
    if (next.some((plot) => offered.includes(plot))) onChange(PLOTS.filter((plot) => next.includes(plot)));
  };
  const names = offered.map((plot): [Plot, string] => [plot, plotNames[plot]]);
  return <Checks legend="Plots" names={names} chosen={chosen} onChange={change} />;
}
