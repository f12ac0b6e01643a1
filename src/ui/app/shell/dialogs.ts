import { type ComponentType, lazy } from 'react';
import { create } from 'zustand';

export interface DialogProps {
  onClose(): void;
}

/** Each is fetched when it is first opened. */
export const DIALOGS = {
  share: lazy(() => import('../share/ShareDialog')),
  export: lazy(() => import('../share/ExportDialog')),
  keys: lazy(() => import('../presentation/KeysDialog')),
  presentation: lazy(() => import('../presentation/PresentationDialog')),
} satisfies Record<string, ComponentType<DialogProps>>;

export const useDialog = create<{ open: keyof typeof DIALOGS | undefined }>(() => ({ open: undefined }));

export function openDialog(open: keyof typeof DIALOGS | undefined): void {
  useDialog.setState({ open });
}
