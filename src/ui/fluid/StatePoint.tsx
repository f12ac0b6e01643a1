import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useRef,
} from 'react';
import type { Plane } from '../../fluids/charts/phasePlane';
import { grip } from '../kit/controls/grip';
import { formatShown } from '../kit/plots/axes';
import type { Projection } from '../kit/plots/projection';
import { orient, PLANES } from './phaseSpec';

/** A temperature, with a pressure or density. */
export interface Point {
  temperature: number;
  level: number;
}

interface Props {
  plane: Plane;
  projection: Projection;
  point: Point;
  /** The point only suggests where to start. */
  vacant: boolean;
  onMove(point: Point): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The state on a phase diagram. A mouse takes it from anywhere; a finger drags it or taps, and otherwise scrolls. */
export function StatePoint({ plane, projection, point, vacant, onMove }: Props): ReactElement {
  const { x, y, width, height } = projection;
  const handle = useRef<HTMLDivElement>(null);
  /** Where a drag takes the point. It is fixed at the press, since a warning that appears may shift the plot. */
  const drag = useRef<(event: PointerEvent) => void>(undefined);
  const isTap = useRef(false);
  useEffect(() => grip(handle.current), []);
  const [across, up] = orient(plane, point.temperature, point.level);
  const [trueLeft, trueTop] = [x.toPixel(across), y.toPixel(up)];
  const [left, top] = [Math.max(0, Math.min(width, trueLeft)), Math.max(0, Math.min(height, trueTop))];
  const isAway = Math.hypot(left - trueLeft, top - trueTop) > 1;

  const moveTo = (px: number, py: number): void => {
    const [temperature, level] = orient(plane, x.toValue(px), y.toValue(py));
    onMove({ temperature, level });
  };
  const pixelOf = ({ currentTarget, clientX, clientY }: MouseEvent): [number, number] => {
    const box = currentTarget.getBoundingClientRect();
    return [clientX - box.left, clientY - box.top];
  };
  const onPointerDown = (event: PointerEvent): void => {
    const isOnHandle = event.target === handle.current;
    isTap.current = event.pointerType === 'touch' && !isOnHandle;
    if (event.button !== 0 || isTap.current) return;
    const [px, py] = pixelOf(event);
    const [fromLeft, fromTop] = isOnHandle ? [left, top] : [px, py];
    const { pageX, pageY } = event;
    drag.current = (now) => moveTo(fromLeft + now.pageX - pageX, fromTop + now.pageY - pageY);
    event.currentTarget.setPointerCapture(event.pointerId);
    event.preventDefault();
    handle.current!.focus({ preventScroll: true });
    if (!isOnHandle) moveTo(px, py);
  };

  // A finger that scrolls is cancelled and never comes up.
  const onPointerUp = (event: PointerEvent): void => {
    if (isTap.current) moveTo(...pixelOf(event));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const share = event.shiftKey ? 0.1 : 0.01;
    moveTo(left + arrow[0] * share * width, top + arrow[1] * share * height);
  };

  const [temperatures, levels] = orient(plane, x, y);
  return (
    <div
      className="state-surface"
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag.current?.(event)}
      onLostPointerCapture={({ target, currentTarget }) =>
        target === currentTarget && (drag.current = undefined)
      }
      onPointerUp={onPointerUp}
      onClick={(event) => event.stopPropagation()}
    >
      <div
        ref={handle}
        className={isAway || vacant ? 'state-point away' : 'state-point'}
        style={{ left, top }}
        role="slider"
        tabIndex={0}
        aria-label={`State by ${PLANES[plane].title.toLowerCase()}`}
        aria-description="All four arrow keys move it, and Shift takes larger steps."
        aria-valuemin={Math.min(point.temperature, temperatures.range[0])}
        aria-valuemax={Math.max(point.temperature, temperatures.range[1])}
        aria-valuenow={point.temperature}
        aria-valuetext={`${formatShown(point.temperature, temperatures.axis.unit, 7)}, ${formatShown(point.level, levels.axis.unit, 5)}`}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
