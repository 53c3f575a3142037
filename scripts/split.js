// Moves modules out of a bundle into parts, each loaded by the first call of one of its functions.
// Node parses all of a file before it runs any, and a bundler splits only at an await.
import { Linter } from 'eslint';

const SECTION = /(?=;\/\/ CONCATENATED MODULE: )/;
const moduleOf = (section) => /^;\/\/ CONCATENATED MODULE: \.\/build\/(\S+)\.js/.exec(section)?.[1];

/** The names that some code uses and does not declare. */
function freeNames(code) {
  const linter = new Linter();
  const [problem] = linter.verify(code, { linterOptions: { noInlineConfig: true } }).filter(({ fatal }) => fatal);
  if (problem) throw new Error(`A part of the bundle does not parse: ${problem.message}`);
  return new Set(linter.getSourceCode().scopeManager.globalScope.through.map(({ identifier }) => identifier.name));
}

/** Each name that some code declares at its top level, with its keyword. */
function declarations(code) {
  const found = code.matchAll(/^(?:async )?(function|class|const|let|var)\*? ([\w$]+)/gm);
  return new Map(Array.from(found, ([, keyword, name]) => [name, keyword]));
}

/** `parts` lists the modules of each part. Returns the code of each file by name, the rest as `index`. */
export function split(bundle, parts) {
  const sections = bundle.split(SECTION);
  const codeOf = (modules) => sections.filter((section) => modules.includes(moduleOf(section))).join('');
  const moved = Object.values(parts).flat();
  const missing = moved.find((module) => !codeOf([module]));
  if (missing) throw new Error(`The bundle has no module ${missing}.`);
  const [prelude, ...rest] = sections.filter((section) => !moved.includes(moduleOf(section)));
  const used = new Set(
    [[prelude, ...rest].join(''), ...Object.values(parts).map(codeOf)].flatMap((code) => [...freeNames(code)]),
  );
  const declared = declarations(bundle);

  const files = {};
  const stubs = [];
  for (const [part, modules] of Object.entries(parts)) {
    const code = codeOf(modules);
    const imports = [...freeNames(code)].filter((name) => declared.has(name));
    const exports = [...declarations(code).keys()].filter((name) => used.has(name));
    const value = exports.find((name) => declared.get(name) !== 'function');
    if (value) throw new Error(`${value} is used outside the part "${part}", so it must be a function declaration.`);
    files[part] = `'use strict'; module.exports = (function (${imports}) {\n${code}\nreturn { ${exports} }; });`;
    stubs.push(
      `var loaded_${part}; function load_${part}() { return loaded_${part} ??= require('./${part}.cjs')(${imports}); }`,
      ...exports.map((name) => `function ${name}(...args) { return load_${part}().${name}(...args); }`),
    );
  }
  return { index: [prelude, ...stubs, ...rest].join('\n'), ...files };
}
