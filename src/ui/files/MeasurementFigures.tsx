export function MeasurementFigures(): null {
  return null;
}
