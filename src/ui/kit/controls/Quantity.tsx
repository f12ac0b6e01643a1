import { type ReactElement, useCallback, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { InputError, messageOf, RefusedValue } from '../../../physics/errors';
import { fieldUnit, type TypedUnit, typedUnit, unitTextOf } from '../../../scenario/fieldUnit';
import { withLabels } from '../../../scenario/labels';
import { parseQuantity } from '../../../scenario/quantity';
import { type DisplayUnit, toShown } from '../../../scenario/units';
import { useScenario } from '../../../state/scenario/scenario';
import { memoByValue } from './memoByValue';
import { Slider, type Track } from './Slider';

interface Props {
  label: string;
  /** In SI units. */
  value: number;
  /** An SI unit, which gets its prefix from `fieldUnit`; or one to show as it is. */
  unit?: string | DisplayUnit;
  /** Adds a slider. Typed values may lie beyond its ends. */
  track?: Track;
  /** Shown in place of a unit, for a ratio. */
  suffix?: string;
  digits?: number;
  integer?: boolean;
  /** For a value that is no key of the scenario, so that its refusal names this field. */
  positive?: boolean;
  /** A temperature difference, so that °C has no offset. */
  difference?: boolean;
  /** A rejection is shown at the field. */
  onChange(value: number): Promise<void> | void;
}

function written(shown: number, digits: number): string {
  const rounded = Number(shown.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= (digits > 12 ? 1e12 : 1e6) || (size > 0 && size < 1e-3)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}

function Field({
  label,
  value,
  unit = '',
  track,
  suffix,
  digits = 4,
  integer,
  positive,
  difference,
  onChange,
}: Props): ReactElement {
  const id = useId();
  const [entry, setEntry] = useState<{ text?: string; error?: unknown }>({});
  const [lastTyped, setLastTyped] = useState<TypedUnit>();
  const shownUnit =
    typeof unit === 'string' ? fieldUnit(Number(value.toPrecision(digits)), unit, lastTyped) : unit;
  const shown = written(toShown(value, shownUnit), integer ? 15 : digits);
  const { text, error } = entry;

  // A refusal was of the scenario as it stood. After any change, the field shows what is plotted again.
  const situation = `${value} ${shownUnit.symbol}`;
  const [seen, setSeen] = useState(situation);
  if (situation !== seen) {
    setSeen(situation);
    if (error) setEntry({});
  }
  useEffect(() => {
    if (error) return useScenario.subscribe((now, before) => now.problem !== before.problem && setEntry({}));
  }, [error]);

  const submit = async (read: () => number, typed?: string): Promise<void> => {
    // Text that was typed in the meantime stays.
    const settle = (next: typeof entry): void =>
      setEntry((now) => (now.error || now.text === undefined || now.text === text ? next : now));
    try {
      const wanted = read();
      if (positive && wanted <= 0) throw new InputError(`${label} is ${wanted}; use a number above 0`);
      await onChange(wanted);
      if (typed !== undefined && typeof unit === 'string') {
        const kept = typedUnit(typed, shownUnit, unit);
        setLastTyped(kept && { unit: kept, value: wanted });
      }
      settle({});
    } catch (error) {
      settle({ text: typed, error });
    }
  };
  const commit = (): void => {
    if (text !== undefined)
      void submit(() => parseQuantity(text, shownUnit.symbol, { integer, difference }), text);
  };

  return (
    <div className="quantity">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        spellCheck={false}
        value={text ?? shown}
        aria-invalid={error ? true : undefined}
        aria-describedby={`${id}-unit ${id}-error`}
        onChange={({ target }) => setEntry({ text: target.value })}
        onFocus={({ target }) => target.select()}
        onBlur={() => !error && commit()}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setEntry({}))}
      />
      <span
        id={`${id}-unit`}
        className={text === undefined ? 'unit' : unitTextOf(text) ? 'unit replaced' : 'unit implied'}
      >
        {suffix ?? shownUnit.symbol}
      </span>
      {track && (
        <Slider
          label={label}
          value={value}
          spoken={`${shown} ${shownUnit.symbol}`.trim()}
          track={track}
          integer={integer}
          onChange={(slid) => submit(() => slid)}
        />
      )}
      {!!error && (
        <div id={`${id}-error`} className="field-error" role="alert">
          {withLabels(messageOf(error))}
          {error instanceof RefusedValue &&
            error.choices.map((choice) => (
              <button key={choice.label} onClick={() => void submit(() => choice.value)}>
                {choice.label}
              </button>
            ))}
        </div>
      )}
    </div>
  );
}

const StillField = memoByValue(Field);

/** A number to type, with or without its unit, and perhaps to slide. A bad value is marked and changes nothing. */
export function Quantity({ onChange, ...props }: Props): ReactElement {
  const newest = useRef(onChange);
  useLayoutEffect(() => void (newest.current = onChange));
  return <StillField {...props} onChange={useCallback((value: number) => newest.current(value), [])} />;
}
