import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef } from 'react';
import { grip } from '../../kit/controls/grip';
import type { Scale } from '../../kit/plots/projection';

interface Props {
  label: string;
  /** The log's time at the axis's 0. */
  origin: number;
  zero: number;
  spoken: string;
  scale: Scale;
  /** Changes with the same `control` are one step to undo. */
  onChange(zero: number, control: string): void;
}

/** The upright line at t = 0, to drag or to move by keys. Out of view, it waits at the nearer edge. */
export function ZeroHandle({ label, origin, zero, spoken, scale, onChange }: Props): ReactElement {
  const [from, to] = scale.range;
  const inView = (time: number): number => Math.max(from, Math.min(to, time));
  const at = inView(zero - origin);
  const side = Math.abs(zero - origin - at) > 1e-6 * (to - from) ? Math.sign(zero - origin - at) : 0;
  // A round step, of about a pixel.
  const step = 10 ** Math.floor(Math.log10((to - from) / 200));
  const move = (time: number, control: string): void => {
    const moved = Number((origin + inView(Math.round(time / step) * step)).toPrecision(15));
    if (moved !== zero) onChange(moved, control);
  };

  const drag = useRef<{ offset: number; control: string }>(undefined);
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { offset: scale.toPixel(at) - event.clientX, control: `zero ${event.timeStamp}` };
  };
  const onPointerMove = ({ clientX }: PointerEvent): void => {
    if (drag.current) move(scale.toValue(clientX + drag.current.offset), drag.current.control);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = event.shiftKey ? 10 * step : step;
    const time = {
      ArrowLeft: at - stride,
      ArrowDown: at - stride,
      ArrowRight: at + stride,
      ArrowUp: at + stride,
      PageDown: at - (to - from) / 10,
      PageUp: at + (to - from) / 10,
      Home: from - step,
      End: to + step,
    }[event.key];
    if (time === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    move(time, 'zero keys');
  };

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={origin + from}
      aria-valuemax={origin + to}
      aria-valuenow={origin + at}
      aria-valuetext={spoken}
      ref={grip}
      className="zero-handle"
      data-outside={side ? '' : undefined}
      data-late={at > (from + to) / 2 ? '' : undefined}
      style={{ left: scale.toPixel(at) }}
      onLostPointerCapture={() => (drag.current = undefined)}
      onClick={(event) => event.stopPropagation()}
      {...{ onPointerDown, onPointerMove, onKeyDown }}
    >
      <span>{['← t = 0', 't = 0', 't = 0 →'][side + 1]}</span>
    </div>
  );
}
