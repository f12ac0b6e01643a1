import { type ReactElement, useMemo } from 'react';
import { CATALOGUE } from '../../fluids/catalogue';
import { type Isobar, type Properties, propertiesOf, type Property } from '../../fluids/charts/isobars';
import { useJob } from '../../state/run/useJob';
import { dataRange, paddedRange } from '../kit/plots/axes';
import { Figure } from '../kit/plots/Figure';
import { Legend } from '../kit/plots/Legend';
import type { Axis, FigureSpec, Series } from '../kit/plots/spec';
import { type Style, type Theme, useTheme } from '../kit/plots/theme';
import { FluidPanel } from './FluidPanel';
import { unit, useSubstance, useTemperatureUnit } from './useSubstance';

const CHARTS: Record<Property, { title: string; y: Axis }> = {
  density: { title: 'Density', y: { label: 'ρ', unit: unit('kg/m³') } },
  cp: { title: 'Isobaric heat capacity', y: { label: 'cp', unit: unit('kJ/(kg K)', 1e3), log: true } },
  expansion: { title: 'Thermal expansion', y: { label: 'β', unit: unit('1/K'), log: true } },
  compressibility: {
    title: 'Isothermal compressibility',
    y: { label: 'κT', unit: unit('1/MPa', 1e-6), log: true },
  },
  viscosity: { title: 'Shear viscosity', y: { label: 'η', unit: unit('µPa s', 1e-6) } },
  conductivity: { title: 'Thermal conductivity', y: { label: 'λ', unit: unit('mW/(m K)', 1e-3) } },
  diffusivity: { title: 'Thermal diffusivity', y: { label: 'α', unit: unit('mm²/s', 1e-6), log: true } },
};

/** From blue to red as the pressure rises, as in the paper. */
const COLOURS = [
  ['#27408b', '#0b8aa6', '#2f7d32', '#c07400', '#b02a37'],
  ['#93a8ff', '#5ad1e6', '#7fd483', '#f5b942', '#ff8b94'],
];
const LINES: Omit<Style, 'colour'>[] = [
  { weight: 1.3 },
  {},
  { line: 'dash' },
  { line: 'dot' },
  { weight: 0.6 },
];

function isobarSeries(
  { reducedPressure, branches }: Isobar,
  i: number,
  key: Property,
  theme: Theme,
): Series[] {
  const colour = COLOURS[theme.dark ? 1 : 0][i];
  const through = (points: (Properties | undefined)[]): Pick<Series, 'x' | 'y'> => ({
    x: points.map((point) => point?.temperature ?? NaN),
    y: points.map((point) => point?.[key] ?? NaN),
  });
  const curve = { name: `p/pc = ${reducedPressure}`, colour, ...LINES[i] };
  const [liquid, vapour] = branches;
  if (!vapour) return [{ ...curve, ...through(liquid) }];
  return [
    { name: 'Jump at boiling', colour, line: 'dot', weight: 0.6, ...through([liquid.at(-1), vapour[0]]) },
    { ...curve, ...through([...liquid, undefined, ...vapour]) },
  ];
}

function PropertyCharts({ properties }: { properties: Property[] }): ReactElement {
  const { id, state } = useSubstance();
  const job = useJob('isobars', id);
  const isobars = job.output?.id === id ? job.output.isobars : undefined;
  const theme = useTheme();
  const temperatureUnit = useTemperatureUnit();
  const specs = useMemo(() => {
    const present = state && propertiesOf(state);
    return properties.map((key): FigureSpec => {
      const { title, y } = CHARTS[key];
      const series = isobars?.flatMap((isobar, i) => isobarSeries(isobar, i, key, theme)) ?? [];
      // A state far above the isobars would flatten them on a linear axis, so it is reported at the edge instead.
      const limits = dataRange(series, 'y');
      const isFar = present && !y.log && present[key] > 2 * limits[1];
      const [coldest, hottest] = dataRange(series, 'x');
      const at = present?.temperature ?? coldest;
      const range =
        at < coldest || at > hottest
          ? paddedRange([Math.min(coldest, at), Math.max(hottest, at)])
          : undefined;
      if (present) {
        const style = { colour: theme.ink, line: 'none', marker: 'diamond' } as const;
        series.push({ name: 'Present state', x: [present.temperature], y: [present[key]], ...style });
      }
      return {
        id: `isobars-${id}-${key}`,
        title,
        summary: `${title} of ${CATALOGUE[id].label} against temperature along five isobars. It jumps where the lowest one boils, and changes most steeply just above the critical pressure.`,
        x: { label: 'Temperature', unit: temperatureUnit, range, zoomKey: `isobars:${id}` },
        y: isFar ? { ...y, range: paddedRange(limits), reportsOverflow: true } : y,
        series,
      };
    });
  }, [properties, id, isobars, state, theme, temperatureUnit]);
  return (
    <FluidPanel job={{ ...job, output: isobars }}>
      <div className="row">
        <b>{CATALOGUE[id].name}</b>
        <Legend series={specs[0].series!} />
      </div>
      <div className={specs.length > 1 ? 'figures property-charts' : 'figures'}>
        {specs.map((spec) => (
          <Figure key={spec.title} spec={spec} legend={false} />
        ))}
      </div>
    </FluidPanel>
  );
}

const SIX: Property[] = ['density', 'cp', 'expansion', 'compressibility', 'viscosity', 'conductivity'];
const DIFFUSIVITY: Property[] = ['diffusivity'];

export function PropertiesPanel(): ReactElement {
  return <PropertyCharts properties={SIX} />;
}

export function DiffusivityPanel(): ReactElement {
  return <PropertyCharts properties={DIFFUSIVITY} />;
}
