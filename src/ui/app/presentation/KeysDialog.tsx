import type { ReactElement } from 'react';
import { remember } from '../../../state/app/storage';
import { Dialog, type DialogProps } from '../../kit/dialogs/Dialog';
import { SHORTCUTS, useLetterKeys } from './keys';

const LISTED = [
  { keys: ['Page Down'], does: 'Next step, figure or preset' },
  { keys: ['Page Up'], does: 'Previous step, figure or preset' },
  ...SHORTCUTS,
  { keys: ['+', '-', '0'], does: 'Zoom the focused plot in, out or back' },
  { keys: ['[', ']'], does: 'Pan the focused plot' },
];

const CONTROL = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

function setLetterKeys(on: boolean): void {
  useLetterKeys.setState({ on });
  remember('localStorage', 'letter-keys', on ? undefined : 'off');
}

export default function KeysDialog({ onClose }: DialogProps): ReactElement {
  const { on } = useLetterKeys();
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="keys">
        {LISTED.map(({ keys, does }) => (
          <div key={does}>
            <dt>
              {(keys.length > 3 ? [`${keys[0]} to ${keys.at(-1)}`] : keys).map((key) => (
                <kbd key={key}>{key.replace('Ctrl', CONTROL)}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <label className="check">
        <input type="checkbox" checked={on} onChange={({ target }) => setLetterKeys(target.checked)} />
        Use single letters and digits as keys
      </label>
    </Dialog>
  );
}
