export default function CompareView(): null {
  return null;
}
