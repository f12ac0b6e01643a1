import { useLayoutEffect, useMemo, useRef } from 'react';
import { useDrag } from '../../../state/app/drag';

/** `value` itself; but while a slider is held, what `hold` makes of it and of the result before. `hold` must not change. */
export function useHeld<Value>(value: Value, hold: (before: Value, value: Value) => Value): Value {
  const isHeld = useDrag(({ isHeld }) => isHeld);
  const shown = useRef({ value, result: value });
  const result = useMemo(() => {
    if (!isHeld) return value;
    return value === shown.current.value ? shown.current.result : hold(shown.current.result, value);
  }, [value, isHeld, hold]);
  useLayoutEffect(() => void (shown.current = { value, result }));
  return result;
}
