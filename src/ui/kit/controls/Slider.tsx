import { type CSSProperties, type ReactElement, useEffect, useState } from 'react';
import { sliderMoved, sliderReleased } from '../../../state/app/drag';

export interface Track {
  min: number;
  max: number;
  /** Evenly spaced at this step; without one the slider is logarithmic, and keeps the value's sign. */
  step?: number;
  /** Any other spacing, between a value and its share of the track. */
  spacing?: { shareOf(value: number): number; valueAt(share: number): number };
  /** A value to mark, beyond which the track is drawn as a hazard. */
  limit?: { at: number; label: string };
}

interface Props {
  label: string;
  value: number;
  /** The value with its unit. */
  spoken: string;
  track: Track;
  integer?: boolean;
  onChange(value: number): Promise<void> | void;
}

const LOG_NOTCHES = 200;

export function Slider({
  label,
  value,
  spoken,
  track: { min, max, step, spacing, limit },
  integer,
  onChange,
}: Props): ReactElement {
  // While it is being moved the thumb goes where it is put, without waiting for the value or its rounding.
  const [held, setHeld] = useState<number>();
  const notches = step ? Math.round((max - min) / step) : LOG_NOTCHES;
  const shareOf = (of: number): number =>
    Math.max(
      0,
      Math.min(
        1,
        spacing
          ? spacing.shareOf(of)
          : step
            ? (of - min) / (max - min)
            : Math.log(Math.abs(of) / min) / Math.log(max / min),
      ),
    );
  const valueAt = (notch: number): number => {
    if (spacing) return spacing.valueAt(notch / notches);
    if (step) return Number((min + notch * step).toPrecision(12));
    const size = min * (max / min) ** (notch / notches);
    return (value < 0 ? -1 : 1) * (integer ? Math.round(size) : Number(size.toPrecision(3)));
  };
  const own = Math.round(shareOf(value) * notches);
  const [dragging, setDragging] = useState(false);
  const [unanswered, setUnanswered] = useState(0);
  const notch = held !== undefined && (dragging || unanswered > 0 || valueAt(held) === value) ? held : own;
  const release = (): void => {
    setDragging(false);
    sliderReleased();
  };
  // A slider that goes while it is pressed gets no event.
  useEffect(() => (dragging ? sliderReleased : undefined), [dragging]);
  const style = { '--filled': notch / notches, '--limit': limit ? shareOf(limit.at) : 2 } as CSSProperties;
  return (
    <div className="slider" style={style}>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={limit ? `${spoken}; ${limit.label}` : spoken}
        min={0}
        max={notches}
        value={notch}
        onPointerDown={() => {
          setHeld(notch);
          setDragging(true);
        }}
        onLostPointerCapture={release}
        onPointerUp={release}
        onPointerCancel={release}
        onBlur={release}
        onChange={({ target }) => {
          sliderMoved(dragging);
          setHeld(target.valueAsNumber);
          setUnanswered((count) => count + 1);
          void Promise.resolve(onChange(valueAt(target.valueAsNumber))).finally(() =>
            setUnanswered((count) => count - 1),
          );
        }}
      />
      {limit && (
        <span className="slider-limit" aria-hidden>
          <span>{limit.label}</span>
        </span>
      )}
    </div>
  );
}
