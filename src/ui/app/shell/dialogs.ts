import { type ComponentType, lazy } from 'react';
import type { DialogName } from '../../../state/app/dialog';
import type { DialogProps } from '../../kit/dialogs/Dialog';

/** Each is fetched when it is first opened. */
export const DIALOGS = {
  share: lazy(() => import('../share/ShareDialog')),
  export: lazy(() => import('../share/ExportDialog')),
  keys: lazy(() => import('../presentation/KeysDialog')),
  presentation: lazy(() => import('../presentation/PresentationDialog')),
} satisfies Record<DialogName, ComponentType<DialogProps>>;
