export default function NumericsView(): null {
  return null;
}
