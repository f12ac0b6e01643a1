export const CONTROL_NAMES: Record<string, string> = {};

export function ChosenControls(): null {
  return null;
}
