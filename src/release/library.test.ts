import ts from 'typescript';
import { expect, test } from 'vitest';

const PROGRAM = 'fixtures/release/program.ts';

test('a program written against the released library compiles strictly', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const paths = { 'piston-lab': [ts.sys.resolvePath('src/index.ts')] };
  const program = ts.createProgram([PROGRAM], { ...options, types: [], paths });
  const file = program.getSourceFile(PROGRAM);
  const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  expect(faults.map((fault) => ts.formatDiagnostic(fault, ts.createCompilerHost(options)))).toEqual([]);
});

test('that program runs every method on a pipe, and gets the answers that it checks for', async () => {
  const { methodsRun } = await import('../../fixtures/release/program');
  expect(methodsRun).toBeGreaterThanOrEqual(7);
});
