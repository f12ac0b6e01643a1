import type { ReactElement } from 'react';
import type { MethodStyle } from '../../../schemes/methodStyle';
import { Swatch } from '../plots/Legend';
import { styleOf, useTheme } from '../plots/theme';

export interface MethodChoice<Id extends string> {
  /** In the order of the menus. */
  ids: readonly Id[];
  styles: Record<Id, MethodStyle>;
  /** The scenario's methods. */
  chosen: Id[];
  /** Makes the scenario's methods from the newest ones. */
  onChange(change: (methods: Id[]) => Id[]): void;
  /** In a few words, why a method cannot run here. */
  whyNot?(id: Id): string | undefined;
}

/** Chooses the first method. */
export function MethodSelect<Id extends string>({
  ids,
  styles,
  chosen: [first],
  onChange,
  whyNot,
}: MethodChoice<Id>): ReactElement {
  const choose = (id: Id): void => onChange((methods) => [...new Set([id, ...methods])]);
  return (
    <select
      className="method-select"
      aria-label="Method"
      title={styles[first].description}
      value={first}
      onChange={({ target }) => choose(target.value as Id)}
    >
      {ids.map((id) => {
        const reason = whyNot?.(id);
        return (
          <option key={id} value={id} disabled={!!reason}>
            {styles[id].label + (reason ? ` (${reason})` : '')}
          </option>
        );
      })}
    </select>
  );
}

/** Chooses all the methods. One that is `implied` is shown whether it is chosen or not. */
export function MethodPicker<Id extends string>({
  ids,
  styles,
  chosen,
  onChange,
  whyNot,
  implied,
}: MethodChoice<Id> & { implied?: Id }): ReactElement {
  const { dark } = useTheme();
  const toggle = (id: Id): void =>
    onChange((methods) =>
      methods.includes(id) ? methods.filter((other) => other !== id) : [...methods, id],
    );
  return (
    <div className="row method-picker" role="group" aria-label="Methods">
      {ids.map((id) => {
        const [isChosen, reason] = [chosen.includes(id), whyNot?.(id)];
        return (
          <label key={id} className="check" title={styles[id].description}>
            <input
              type="checkbox"
              checked={isChosen || id === implied}
              disabled={isChosen ? chosen.length === 1 : !!reason || id === implied}
              onChange={() => toggle(id)}
            />
            {styles[id].label}
            {reason ? (
              <span className="muted">({reason})</span>
            ) : (
              <Swatch style={styleOf(styles[id], dark)} />
            )}
          </label>
        );
      })}
    </div>
  );
}
