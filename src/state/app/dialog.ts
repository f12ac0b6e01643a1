import { create } from 'zustand';

export type DialogName = 'share' | 'export' | 'keys' | 'presentation';

export const useDialog = create<{ open: DialogName | undefined }>(() => ({ open: undefined }));

export function openDialog(open: DialogName | undefined): void {
  useDialog.setState({ open });
}
