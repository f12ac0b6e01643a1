import type { ComponentProps, ReactElement } from 'react';
import type { Wall } from '../../physics/walls';
import { attempt } from '../../state/app/notices';
import { Quantity } from '../kit/controls/Quantity';
import { WALL_TRACKS, WIRE_TRACKS } from './tracks';
import { WallSketch } from './WallSketch';
import { WallTable } from './WallTable';

type Parameter = Omit<ComponentProps<typeof Quantity>, 'value' | 'onChange'>;

/** A wall, or a wire's signal, and the way to change it. */
export interface WallSetting {
  wall: Wall;
  /** As in “the front wall”. */
  name: string;
  /** Starts each label, as in “Rear heat”. */
  owner?: string;
  isWire?: boolean;
  /** `control` is as for `editScenario`. */
  edit(control: string, change: (wall: Wall) => Wall): Promise<void>;
}

const WALL_KINDS: Record<Wall['kind'], string> = {
  insulated: 'Insulated',
  pulse: 'Heat pulse',
  constant: 'Constant flux',
  sine: 'Sine flux',
  table: 'Flux table',
  temperature: 'Temperature',
};

const fluxUnitOf = ({ isWire }: WallSetting): string => (isWire ? 'W/m' : 'W/m²');

function parametersOf(setting: WallSetting): Record<string, Parameter> {
  const tracks = setting.isWire ? WIRE_TRACKS : WALL_TRACKS;
  const flux = { unit: fluxUnitOf(setting), track: tracks.flux };
  switch (setting.wall.kind) {
    case 'pulse':
      return {
        heat: { label: 'Heat', unit: setting.isWire ? 'J/m' : 'J/m²', track: tracks.heat },
        duration: { label: 'Pulse duration', unit: 's', track: tracks.wallTime },
      };
    case 'constant':
      return { flux: { label: setting.isWire ? 'Power' : 'Flux', ...flux } };
    case 'sine':
      return {
        amplitude: { label: 'Amplitude', ...flux },
        frequency: { label: 'Frequency', unit: 'Hz', track: tracks.frequency },
      };
    case 'temperature':
      return {
        rise: { label: 'Rise', unit: 'K', difference: true, track: tracks.rise },
        riseTime: { label: 'Rise time', unit: 's', track: tracks.wallTime },
      };
    default:
      return {};
  }
}

interface KindProps<Kind> {
  label: string;
  value: Kind;
  /** The name of each kind on offer. By default, those of a wall. */
  kinds?: Record<string, string>;
  onChange(kind: Kind): Promise<void>;
}

export function KindSelect<Kind extends Wall['kind']>({
  label,
  value,
  kinds = WALL_KINDS,
  onChange,
}: KindProps<Kind>): ReactElement {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => attempt(onChange(target.value as Kind))}
    >
      {Object.entries(kinds).map(([kind, name]) => (
        <option key={kind} value={kind}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** The sliders of a wall; `only` picks some by their keys. */
export function WallParameters({ only, ...setting }: WallSetting & { only?: string[] }): ReactElement {
  const { wall, name, owner, edit } = setting;
  const parameters = Object.entries(parametersOf(setting)).filter(([key]) => !only || only.includes(key));
  return (
    <>
      {parameters.map(([key, { label, ...parameter }]) => (
        <Quantity
          key={`${name} ${wall.kind} ${key}`}
          {...parameter}
          label={owner ? `${owner} ${label.toLowerCase()}` : label}
          value={wall[key as keyof Wall] as unknown as number}
          onChange={(value) => edit(`${name} ${key}`, (present) => ({ ...present, [key]: value }))}
        />
      ))}
    </>
  );
}

interface ControlsProps extends WallSetting {
  /** Of the run, in s. */
  duration: number;
  /** Leaves out a thermostat's rise time and sketch, which say nothing until it has a rise. */
  isCompact?: boolean;
}

/** All that there is to set of a wall of its kind, and a sketch of what it does. */
export function WallControls({ duration, isCompact, ...setting }: ControlsProps): ReactElement {
  const { wall, name, edit } = setting;
  const fluxUnit = fluxUnitOf(setting);
  const isBare = isCompact && wall.kind === 'temperature' && wall.rise === 0;
  return (
    <>
      <WallParameters {...setting} only={isBare ? ['rise'] : undefined} />
      {wall.kind === 'table' && (
        <WallTable wall={wall} fluxUnit={fluxUnit} onChange={(table) => edit('', () => table)} />
      )}
      {wall.kind !== 'insulated' && !isBare && (
        <WallSketch wall={wall} duration={duration} name={name} fluxUnit={fluxUnit} />
      )}
    </>
  );
}
