// How much of its final warming does the far wall have, just after a heat pulse into supercritical CO₂?
import { inspect, parseScenario, prepare, simulate } from 'piston-lab';

const problem = await prepare(
  parseScenario({
    version: 1,
    fluid: { name: 'co2', temperature: 305, pressure: 7.4e6 },
    length: 6.8234e-4,
    duration: 3.7e-4,
    front: { kind: 'pulse', heat: 30, duration: 1.8525e-4 },
    grid: { cells: 100, courant: 1 },
    methods: ['splitting', 'boukari'],
  }),
);

const { finalRise, pistonShare } = inspect(problem);
console.log(`theory: (γ − 1)/γ is ${(100 * pistonShare).toFixed(1)} %`);

for (const method of problem.scenario.methods) {
  for await (const { temperature } of simulate(problem, { method, times: [2e-4] })) {
    const share = temperature[temperature.length - 1] / finalRise;
    console.log(`${method}: the far wall has ${(100 * share).toFixed(1)} % of ${finalRise.toFixed(4)} K`);
  }
}
