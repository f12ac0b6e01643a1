import type { ComponentType } from 'react';
import type { DialogName } from '../../../state/app/dialog';
import { lazyComponent } from '../../kit/controls/lazyComponent';
import type { DialogProps } from '../../kit/dialogs/Dialog';

/** Each is fetched when it is first opened. */
export const DIALOGS = {
  share: lazyComponent(() => import('../share/ShareDialog')),
  export: lazyComponent(() => import('../share/ExportDialog')),
  keys: lazyComponent(() => import('../presentation/KeysDialog')),
  presentation: lazyComponent(() => import('../presentation/PresentationDialog')),
} satisfies Record<DialogName, ComponentType<DialogProps>>;
