// What the bundler leaves undone: the library's type declarations, and the command's executable bit.
import { chmodSync } from 'node:fs';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(['src/index.ts'], {
  ...options,
  types: [],
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: 'src',
  outDir: 'dist/lib',
});

// Under Node's own resolution, a relative import needs its extension.
const { diagnostics } = program.emit(undefined, (path, text) =>
  ts.sys.writeFile(path, text.replace(/(from |import\()(['"])(\.[^'"]*)\2/g, '$1$2$3.js$2')),
);
for (const { file, messageText } of diagnostics) {
  console.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  process.exitCode = 1;
}

chmodSync('dist/cli/main.js', 0o755);
