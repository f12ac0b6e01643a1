import { Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Wall } from '../../physics/walls';
import { attempt } from '../../state/app/notices';
import { IconButton } from '../kit/controls/IconButton';
import { Quantity } from '../kit/controls/Quantity';
import { Dialog } from '../kit/dialogs/Dialog';

type Table = Extract<Wall, { kind: 'table' }>;

/** A longer table is better edited where it came from. */
const MOST_EDITABLE = 40;

export function WallTable({
  wall,
  fluxUnit,
  onChange,
}: {
  wall: Table;
  fluxUnit: string;
  onChange(wall: Table): Promise<void>;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const count = `${wall.times.length.toLocaleString('en')} rows`;
  if (wall.times.length > MOST_EDITABLE)
    return <p className="aside">{count}. Open another heating curve to replace them.</p>;
  const [times, flux] = [[...wall.times], [...wall.flux]];
  const append = (): void =>
    attempt(onChange({ ...wall, times: [...times, 2 * times.at(-1)! - times.at(-2)!], flux: [...flux, 0] }));
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit {count}</button>
      {open && (
        <Dialog title="Heating curve" onClose={() => setOpen(false)}>
          <p>The flux is linear between rows and zero outside them.</p>
          <div className="stack">
            {times.map((time, i) => (
              <div key={i} className="table-row">
                <Quantity
                  label={`Time ${i + 1}`}
                  unit="s"
                  value={time}
                  onChange={(value) => onChange({ ...wall, times: times.with(i, value) })}
                />
                <Quantity
                  label={`Flux ${i + 1}`}
                  unit={fluxUnit}
                  value={flux[i]}
                  onChange={(value) => onChange({ ...wall, flux: flux.with(i, value) })}
                />
                <IconButton
                  icon={X}
                  label={`Remove row ${i + 1}`}
                  disabled={times.length <= 2}
                  onClick={() =>
                    attempt(onChange({ ...wall, times: times.toSpliced(i, 1), flux: flux.toSpliced(i, 1) }))
                  }
                />
              </div>
            ))}
            <button disabled={times.length >= MOST_EDITABLE} onClick={append}>
              <Plus aria-hidden /> Add a row
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
