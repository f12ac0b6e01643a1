#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { CHAMBER_METHOD_IDS } from '../chamber/scenario';
import { FLUID_IDS } from '../fluids/catalogue';
import { InputError, messageOf } from '../physics/errors';
import { METHOD_IDS } from '../pipe/scenario';
import { suggest } from '../scenario/schema';
import { checkCommand, fluidCommand, inspectCommand } from './describe';
import { quantityOption } from './input';
import { addAnswer, readCommand } from './read';
import { runCommand } from './run';
import { DEFAULT_HOST, DEFAULT_PORT, serveCommand } from './serve';
import { endQuietlyOnClosedPipe, report } from './terminal';

const EXIT = { done: 0, failed: 1, badInput: 2 };
const SCENARIO_FILE = 'a scenario file, or - for stdin';
const EPILOGUE = `
Examples:
  piston-lab --open
  piston-lab run piston.json --method rk4 --times 1e-4,0.2ms > profiles.csv
  piston-lab fluid co2 --temperature 305 --pressure 7.4MPa

Data goes to stdout; warnings, errors and progress go to stderr.
Exit codes: 0 done, 1 the run failed, 2 bad input.`;

function withServeOptions(command: Command): Command {
  return command
    .option(
      '--port <number>',
      `the port to serve on (default: ${DEFAULT_PORT}, or the next free one)`,
      quantityOption('--port', '', { integer: true }),
    )
    .option('--host <address>', `the address to listen on (default: ${DEFAULT_HOST}, this computer only)`)
    .option('--open', 'open the app in the default browser');
}

function methodOption(): Option {
  const ids = new Set([...METHOD_IDS, ...CHAMBER_METHOD_IDS]);
  return new Option('--method <id>', "by default the scenario's first").choices([...ids]);
}

function addTimes(list: string, times: number[] = []): number[] {
  return [...times, ...list.split(',').map(quantityOption('--times', 's'))];
}

const program = new Command('piston-lab')
  .description(`${description}.\nWith no command, it serves the app.`)
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .helpCommand(true)
  .addHelpText('after', EPILOGUE);

withServeOptions(program.command('serve'))
  .description('serve the app and print its address')
  .action(serveCommand);

program
  .command('run')
  .description('run a scenario and print CSV')
  .argument('<file>', SCENARIO_FILE)
  .addOption(methodOption())
  .option('--times <s,s,…>', 'print every cell at these times, instead of the probes at all times', addTimes)
  .option('--no-check', 'do not measure the error of the run afterwards')
  .action(runCommand);

program
  .command('check')
  .description("measure a method's error and the linear model's, and print them with the warnings")
  .argument('<file>', SCENARIO_FILE)
  .addOption(methodOption())
  .action(checkCommand);

program
  .command('inspect')
  .description("print a scenario's groups, limits and warnings")
  .argument('<file>', SCENARIO_FILE)
  .action(inspectCommand);

program
  .command('fluid')
  .description("print a real fluid's properties")
  .argument('<name>', FLUID_IDS.join(', '))
  .requiredOption('--temperature <K>', 'in K, or with a unit: 31.85C', quantityOption('--temperature', 'K'))
  .option('--pressure <Pa>', 'in Pa, or with a unit: 74bar', quantityOption('--pressure', 'Pa'))
  .option('--density <kg/m³>', 'instead of a pressure', quantityOption('--density', 'kg/m³'))
  .addOption(new Option('--saturated <phase>', 'instead of a pressure').choices(['liquid', 'vapour']))
  .action(fluidCommand);

program
  .command('read')
  .description('print what an imported file means, in SI units')
  .argument('<file>', 'a scenario, heating curve, measurement or fluid table, or - for stdin')
  .option(
    '--molar-mass <kg/mol>',
    'for a fluid table in molar units',
    quantityOption('--molar-mass', 'kg/mol'),
  )
  .option(
    '--answer <question=answer>',
    'settle what the file leaves open, as its message suggests',
    addAnswer,
  )
  .action(readCommand);

withServeOptions(program)
  .allowExcessArguments()
  .action((options) => {
    const [word] = program.args;
    if (word === undefined) return serveCommand(options);
    const commands = program.commands.map((command) => command.name());
    throw new InputError(`"${word}" is not a command; ${suggest(word, commands)}`);
  });
// Options before `serve` belong to the program.
program.hook('preSubcommand', (_, command) => {
  for (const [key, value] of Object.entries(program.opts())) {
    if (command.name() !== 'serve')
      throw new InputError(`--${key} is for serving the app, not for ${command.name()}`);
    command.setOptionValue(key, value);
  }
});

endQuietlyOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else {
    report('error', messageOf(error));
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failed;
  }
}
