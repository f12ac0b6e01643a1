const WALL_LABELS = {
  heat: 'Heat',
  duration: 'Pulse duration',
  flux: 'Flux',
  amplitude: 'Amplitude',
  frequency: 'Frequency',
  rise: 'Rise',
  riseTime: 'Rise time',
  times: 'Time',
  kind: 'Wall',
};

/** What the app calls each key of a scenario. */
const LABELS = new Map(
  Object.entries({
    'fluid.name': 'Substance',
    'fluid.temperature': 'Temperature',
    'fluid.pressure': 'Pressure',
    'fluid.density': 'Density',
    'fluid.saturated': 'The saturated phase',
    'fluid.cp': 'Heat capacity cp',
    'fluid.soundSpeed': 'Sound speed',
    'fluid.expansion': 'Expansion β',
    'fluid.conductivity': 'Conductivity',
    'fluid.viscosity': 'Shear viscosity',
    'fluid.bulkViscosityRatio': 'Bulk/shear ratio',
    'fluid.criticalTemperature': 'The critical temperature',
    'fluid.criticalDensity': 'The critical density',
    viscous: 'Viscosity',
    length: 'Length',
    'chamber.width': 'Width',
    'chamber.height': 'Height',
    'chamber.gravity': 'Gravity',
    'wire.x': 'Wire x',
    'wire.y': 'Wire y',
    'wire.radius': 'Wire radius',
    duration: 'Duration',
    'grid.cells': 'Cells',
    'grid.rows': 'Rows',
    'grid.courant': 'Courant number',
    methods: 'Method',
    probes: 'Probe',
  }).concat(
    Object.entries(WALL_LABELS).flatMap(([key, label]): [string, string][] => [
      [`front.${key}`, label],
      ...['Rear', 'Left', 'Right', 'Bottom', 'Top', 'Wire'].map((owner): [string, string] => [
        `${owner.toLowerCase()}.${key}`,
        `${owner} ${label.toLowerCase()}`,
      ]),
    ]),
    [['wire.flux', 'Wire power']],
  ),
);

/** A key as the subject of a message, perhaps with its place in a list. */
const SUBJECT = /(?<=^|: )([a-z]+(?:\.\w+)?)(?:\[(\d+)\])?(?= is | has )/g;

/** Advice that is worded for a file, and the same for the screen. */
const ADVICE: [RegExp, string][] = [
  // A field may show another unit than the file's, so the unit goes with the value.
  [/ is ([-+.e\d]+); use ([^;]*), in ([^;,]+?)(?=\.?$)/, ' is $1 $3; use $2'],
  [/^probes is a list of (\d+)/, 'That makes $1 probes'],
  [/^chamber\.heaters is a list of (\d+)/, 'That makes $1 wires'],
  [/[\w.[\]]+\.times$/, 'its times'],
  // The sidebar shows one wire at a time, so its labels have no number.
  [/chamber\.heaters\[\d+\](?:\.signal)?/, 'wire'],
  [/chamber\.(?=\w+\.)/, ''],
  [/saturated "liquid" or "vapour"/, 'choose “Saturated liquid” or “Saturated vapour”'],
  [/give a pressure or density/, 'choose “Fixed pressure” or “Fixed density”'],
  [/^\S+ (needs a named fluid.*) \(.*\); name one/, 'This method $1; choose a substance under Fluid'],
];

/** A message that names a scenario's keys, as files and the command line need, reworded with the labels on screen. */
export function withLabels(message: string): string {
  return ADVICE.reduce((text, [keyed, shown]) => text.replace(keyed, shown), message).replace(
    SUBJECT,
    (whole, key: string, index?: string) => {
      const label = LABELS.get(key);
      return label ? `${label}${index ? ` ${Number(index) + 1}` : ''}` : whole;
    },
  );
}
