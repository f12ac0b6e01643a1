import { X } from 'lucide-react';
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useRef,
} from 'react';
import type { Point } from '../../../chamber/chamber';
import { sliderMoved, sliderReleased } from '../../../state/app/drag';
import { grip } from '../../kit/controls/grip';
import { IconButton } from '../../kit/controls/IconButton';
import type { Projection } from '../../kit/plots/projection';

const KEY_STEPS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** Pixels that a press may wander and still be a click. */
const SLACK = 3;

interface Props {
  name: string;
  /** Where it is, in words. */
  spoken: string;
  at: Point;
  projection: Projection;
  /** Makes it a bar in place of a point. A click on a bar goes through to the plot. */
  bar?: CSSProperties;
  onMove(to: Point): void;
  onRemove?(): void;
}

/** The grip of something that is drawn in the chamber, for the pointer and for the keyboard. */
export function Handle({
  name,
  spoken,
  at,
  projection: { x, y },
  bar,
  onMove,
  onRemove,
}: Props): ReactElement {
  const press = useRef<{ from: [number, number]; offset: [number, number]; hasMoved: boolean }>(undefined);
  // A handle that goes while it is pressed gets no event.
  useEffect(() => () => void (press.current?.hasMoved && sliderReleased()), []);
  const [left, top] = [x.toPixel(at[0]), y.toPixel(at[1])];

  const onPointerDown = ({
    button,
    currentTarget,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent<HTMLElement>): void => {
    if (button !== 0) return;
    // A finger's drag gives no focus by itself, and the focus is what shows the button that removes it.
    currentTarget.focus({ preventScroll: true });
    currentTarget.setPointerCapture(pointerId);
    press.current = { from: [clientX, clientY], offset: [left - clientX, top - clientY], hasMoved: false };
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    if (!press.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { from, offset } = press.current;
    press.current.hasMoved ||= Math.hypot(clientX - from[0], clientY - from[1]) > SLACK;
    if (!press.current.hasMoved) return;
    sliderMoved(true);
    onMove([x.toValue(clientX + offset[0]), y.toValue(clientY + offset[1])]);
  };
  const remove = (from: HTMLElement): void => {
    from.closest('.plot')!.querySelector<HTMLElement>('.plot-surface')!.focus({ preventScroll: true });
    onRemove!();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const step = KEY_STEPS[event.key];
    if (step && !event.altKey && !event.metaKey) {
      const size = event.shiftKey ? 0.1 : 0.01;
      sliderMoved(false);
      onMove([at[0] + size * step[0], at[1] + size * step[1]]);
    } else if (onRemove && (event.key === 'Delete' || event.key === 'Backspace')) remove(event.currentTarget);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className={bar ? 'handle bar' : 'handle'}
      style={{ left, top }}
      onClick={(event) => (!bar || press.current?.hasMoved) && event.stopPropagation()}
    >
      <div
        ref={grip}
        role="slider"
        tabIndex={0}
        style={bar}
        aria-label={name}
        aria-valuemin={0}
        aria-valuemax={1}
        aria-valuenow={at[0]}
        aria-valuetext={spoken}
        title={`${name}: drag it, or use the four arrow keys${onRemove ? '. Delete removes it' : ''}`}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onLostPointerCapture={() => press.current?.hasMoved && sliderReleased()}
        onKeyDown={onKeyDown}
      />
      {onRemove && (
        <IconButton
          icon={X}
          label={`Remove ${name.toLowerCase()}`}
          tabIndex={-1}
          // The first click of a double one may have put this button under the pointer.
          onClick={({ currentTarget, detail }) => detail < 2 && remove(currentTarget)}
        />
      )}
    </div>
  );
}
