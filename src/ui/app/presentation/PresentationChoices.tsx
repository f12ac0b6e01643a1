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
  fixed,
  chosen,
  onChange,
}: Props<Id> & { legend: string; names: [Id, string][]; fixed?: Id }): ReactElement {
  return (
    <fieldset className="presentation-choices">
      <legend>{legend}</legend>
      {names.map(([id, name]) => (
        <label key={id} className="check">
          <input
            type="checkbox"
            checked={id === fixed || chosen.includes(id)}
            disabled={id === fixed}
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
  const view = useDisplay(({ view }) => view);
  const offer = useApparatus().plots[view];
  if (!offer) return null;
  const { names, fixed } = offer;
  const offered = plotsOf(view);
  const change = (wanted: Plot[]): void => {
    const next = PLOTS.filter((plot) => plot === fixed || wanted.includes(plot));
    if (next.some((plot) => offered.includes(plot))) onChange(next);
  };
  const named = offered.map((plot): [Plot, string] => [plot, names[plot]!]);
  return <Checks legend="Plots" names={named} fixed={fixed} chosen={chosen} onChange={change} />;
}
