import { useEffect, useEffectEvent } from 'react';

export type Turn = (direction: 1 | -1) => void;

const pagers: Turn[] = [];

/** While its component is mounted, the keys for next and previous (a clicker's Page Down and Page Up) call `turn`. */
export function usePager(turn: Turn): void {
  const onTurn = useEffectEvent(turn);
  useEffect(() => {
    const pager: Turn = (direction) => onTurn(direction);
    pagers.push(pager);
    return () => void pagers.splice(pagers.indexOf(pager), 1);
  }, []);
}

/** The pager that was mounted last, if any view has one. */
export function currentPager(): Turn | undefined {
  return pagers.at(-1);
}
