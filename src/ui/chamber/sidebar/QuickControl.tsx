export function QuickControl(): null {
  return null;
}
