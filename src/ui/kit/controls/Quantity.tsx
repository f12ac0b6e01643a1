import { type ReactElement, useId, useState } from 'react';
import { messageOf } from '../../../physics/errors';
import { AmbiguousNumber, parseQuantity } from '../../../scenario/quantity';
import { type DisplayUnit, siUnit, toShown } from '../../../scenario/units';
import { Slider, type Track } from './Slider';

interface Props {
  label: string;
  /** In SI units. */
  value: number;
  /** An SI unit, which gets the prefix that suits the value; or one to show as it is. */
  unit?: string | DisplayUnit;
  /** Adds a slider. Typed values may lie beyond its ends. */
  track?: Track;
  /** Shown in place of a unit, for a ratio. */
  suffix?: string;
  digits?: number;
  integer?: boolean;
  /** A temperature difference, so that °C has no offset. */
  difference?: boolean;
  /** A rejection is shown at the field. */
  onChange(value: number): Promise<void> | void;
}

function written(shown: number, digits: number): string {
  const rounded = Number(shown.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e6 || (size > 0 && size < 1e-3)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}

/** A number to type, with or without its unit, and perhaps to slide. A bad value is marked and changes nothing. */
export function Quantity({
  label,
  value,
  unit = '',
  track,
  suffix,
  digits = 4,
  integer,
  difference,
  onChange,
}: Props): ReactElement {
  const id = useId();
  // What was typed, and what is wrong with it, last only as long as the value that it was meant to replace.
  const [entry, setEntry] = useState<{ over: number; text?: string; error?: unknown }>();
  const { text, error } = entry?.over === value ? entry : { text: undefined, error: undefined };
  const shownUnit = typeof unit === 'string' ? siUnit(Number(value.toPrecision(digits)), unit) : unit;
  const shown = written(toShown(value, shownUnit), integer ? 15 : digits);

  const submit = async (read: () => number, typed?: string): Promise<void> => {
    try {
      await onChange(read());
      setEntry(undefined);
    } catch (error) {
      setEntry({ over: value, text: typed, error });
    }
  };
  const commit = (): void => {
    if (text !== undefined && !error)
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
        onChange={({ target }) => setEntry({ over: value, text: target.value })}
        onFocus={({ target }) => target.select()}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setEntry(undefined))}
      />
      <span id={`${id}-unit`} className="unit">
        {suffix ?? shownUnit.symbol}
      </span>
      {track && (
        <Slider
          label={label}
          value={value}
          spoken={`${shown} ${shownUnit.symbol}`.trim()}
          track={track}
          integer={integer}
          onChange={(slid) => void submit(() => slid)}
        />
      )}
      {!!error && (
        <div id={`${id}-error`} className="field-error" role="alert">
          {messageOf(error)}
          {error instanceof AmbiguousNumber &&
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
