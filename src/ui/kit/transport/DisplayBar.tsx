import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { FIELDS } from '../../../physics/fields';
import { FIELD_NAMES } from '../../../scenario/units';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { Choice } from '../controls/Choice';

export function FieldChoice(): ReactElement {
  const field = useDisplay(({ field }) => field);
  const options = FIELDS.map((value) => ({ value, text: FIELD_NAMES[value].name }));
  return <Choice label="Field" value={field} options={options} onChange={(field) => setDisplay({ field })} />;
}

export function UnitsChoice(): ReactElement {
  const units = useDisplay(({ units }) => units);
  return (
    <Choice
      label="Units"
      value={units}
      options={[
        { value: 'si', text: 'SI' },
        { value: 'paper', text: 'Paper’s units' },
      ]}
      onChange={(units) => setDisplay({ units })}
    />
  );
}

/** The units and the scale. */
export function UnitControls(): ReactElement {
  const { absolute, fullRange } = useDisplay(
    useShallow(({ absolute, fullRange }) => ({ absolute, fullRange })),
  );
  return (
    <div className="row unit-controls">
      <label
        className="check"
        title="Scale colours and profiles to the layer at a wall or a wire too, not only to the bulk"
      >
        <input
          type="checkbox"
          checked={fullRange}
          onChange={({ target }) => setDisplay({ fullRange: target.checked })}
        />
        Full range
      </label>
      <label className="check" title="Absolute values instead of changes from rest">
        <input
          type="checkbox"
          checked={absolute}
          onChange={({ target }) => setDisplay({ absolute: target.checked })}
        />
        Absolute
      </label>
      <UnitsChoice />
    </div>
  );
}

export function DisplayBar({ children }: { children?: ReactNode }): ReactElement {
  return (
    <div className="row display-bar">
      <FieldChoice />
      {children}
      <span className="spacer" />
      <UnitControls />
    </div>
  );
}
