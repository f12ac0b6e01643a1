/**
 * Text that deflate may refer to without sending it, which is what makes a link to a familiar case short.
 * It is part of link format 1: changing one character would change the meaning of every link ever shared.
 */
export const LINK_DICTIONARY = [
  '"measurement":{"name":".csv","times":[0,"series":[{"name":"ΔT rear","quantity":"pressure","absolute":true,"values":[0,',
  '"probe":1,"distance":"kept":{"kind":"table","times":[0,"flux":[0,{"kind":"sine","amplitude":100000,"frequency":',
  '"numerics""fluid""paper""lessons""velocity""heatFlux""density""viscosity""grids""study":"distances""timeScale":"log"',
  '"exact","nonlinear","boukari-nonlinear","symmetric","water""sf6""nitrogen""saturated":"liquid""vapour"',
  'Where the linear model breaks|Driven at an acoustic resonance|Heated front, cooled rear|The pressure staircase|',
  'Critical speeding up|A step in wall temperature|From the first echo to equilibrium|Dispersion: splitting against RK4|',
  '{"kind":"constant","flux":10000},{"kind":"temperature","rise":0.001,"riseTime":0.0001},"zoom":{"time":[0,"position":[0,',
  '"fluid":{"name":"co2","temperature":305.1282,"density":467.6},"view":"compare","field":"pressure","units":"paper"',
  'The same pulse in CO₂ gas","fluid":{"temperature":305,"pressure":100000,"density":1.744,"cp":857.314,',
  '"soundSpeed":271.433,"expansion":0.003329,"conductivity":0.01716304083,"viscosity":0.0000152463968,"bulkViscosityRatio":0.4,',
  'Weakly damped wave, with viscosity"viscous":false,"length":0.000006823413225,"duration":0.000002260095386,',
  '"front":{"kind":"pulse","heat":0.8454263582,"duration":3.705074404e-9},"courant":0.95},"edited":true,"playing":false,',
  '{"scenario":{"version":1,"title":"Piston effect in supercritical CO₂","fluid":{"temperature":305,"pressure":7400000,',
  '"density":321.083,"cp":16328.205,"soundSpeed":184.164,"expansion":0.136873,"conductivity":0.06588130124,',
  '"viscosity":0.00002342152407,"bulkViscosityRatio":6,"criticalTemperature":304.128,"criticalDensity":467.6},',
  '"viscous":true,"length":0.0006823413225,"duration":0.0003705074404,',
  '"front":{"kind":"pulse","heat":30,"duration":0.0001852537202},"rear":{"kind":"insulated"},',
  '"grid":{"cells":100,"courant":1},"methods":["splitting","rk4","boukari"],"probes":[0,1]},"preset":"piston","edited":false,',
  '"display":{"view":"explore","page":"","field":"temperature","units":"si","absolute":false,"timeScale":"linear",',
  '"fullRange":false,"celsius":false,"zoom":{},"extraTimes":[]},"playback":{"playing":true,"speed":1,"time":0.0000',
].join('');
