import type { ReactElement } from 'react';
import type { Warning } from '../../physics/validity';
import { METHODS } from '../../solver/methods';
import { compareWithNonlinear, hasRealFluid } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useResults } from '../../state/results';
import { Note } from '../controls/Note';

/** The button that runs the method free of a warning's fault, if there is one and it is not running. */
export function Cure({ warning: { code } }: { warning: Warning }): ReactElement | null {
  const runs = useResults(({ runs }) => runs);
  const method =
    code === 'nonlinear' ? 'nonlinear' : code === 'boundary-layer' ? 'boukari-nonlinear' : undefined;
  if (!method || !hasRealFluid() || runs.some((run) => run.method === method)) return null;
  return (
    <button onClick={() => attempt(compareWithNonlinear(method))}>
      Compare with {METHODS[method].label}
    </button>
  );
}

/** The warnings that concern only the thin layer at a wall. */
export function WallNotes(): ReactElement | null {
  const inspection = useResults(({ inspection }) => inspection);
  const notes = inspection?.warnings.filter(({ level }) => level === 'note') ?? [];
  if (notes.length === 0) return null;
  return (
    <Note label="Wall layer is approximate" title="What not to trust at the wall">
      {notes.map((warning) => (
        <section key={warning.code} className="wall-note">
          <h3>{warning.headline}</h3>
          <p>{warning.message}</p>
          <Cure warning={warning} />
        </section>
      ))}
    </Note>
  );
}
