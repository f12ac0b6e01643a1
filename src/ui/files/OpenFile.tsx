export function OpenFile(): null {
  return null;
}
