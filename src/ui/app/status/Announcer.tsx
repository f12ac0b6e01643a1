import { type ReactElement, useEffect, useState } from 'react';

const CALM_MS = 1000;

/** Tells screen readers a text once it has settled, and nothing of what it passes through in a drag. */
export function Announcer({ text, settled }: { text: string; settled: boolean }): ReactElement {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    if (!settled) return;
    const timer = setTimeout(() => setSpoken(text), CALM_MS);
    return () => clearTimeout(timer);
  }, [text, settled]);
  return (
    <span className="visually-hidden" aria-live="polite" aria-atomic>
      {spoken}
    </span>
  );
}
