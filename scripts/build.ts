// Compiles src/ to lua/. With --check, fails if lua/ differs from the result.
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { writeEvidenceIndex } from "./evidence-index";
import { syncGenerated } from "./generated";
import { lazyModules } from "./lazy-modules";
import { API_CLASS, luaCats } from "./luacats";
import { carryStartUpModules } from "./start-up";

const HEADER = "-- Generated from src/ by `make build`. Do not edit.\n";

/** The compiler's own loop can end at a source that is `nil`, so `{ ...a, ...missing, key }` would lose `key`. */
function mendObjectAssign(runtime: string): string {
  const loop = /(function __TS__ObjectAssign\(.*\n.*\n *for i = 1, )#sources/;
  if (!loop.test(runtime)) throw new Error("__TS__ObjectAssign has changed; see whether it still needs mending");
  return runtime.replace(loop, '$1select("#", ...)');
}

/** A top-level `lualib_bundle` would collide with any other plugin compiled this way. */
function namespaceRuntime(path: string, code: string): [string, string] {
  if (path === join("lua", "lualib_bundle.lua")) return [join("lua", "preen", "lualib.lua"), mendObjectAssign(code)];
  return [path, code.replaceAll('require("lualib_bundle")', 'require("preen.lualib")')];
}

writeEvidenceIndex();

const files = new Map<string, string | undefined>();
if (existsSync("lua")) {
  for (const entry of readdirSync("lua", { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) files.set(join(entry.parentPath, entry.name), undefined);
  }
}

function writeFile(output: string, emitted: string): void {
  const [path, code] = namespaceRuntime(relative(".", output), emitted);
  const onlyTypes = code.trim() === "local ____exports = {}\nreturn ____exports";
  const typed = path === join("lua", "preen", "init.lua") ? `${code.trimEnd()} --[[@as ${API_CLASS}]]\n` : code;
  if (!onlyTypes) files.set(path, HEADER + typed);
}

const { fileNames, options, errors } = tstl.parseConfigFileWithSystem("tsconfig.json", {
  luaPlugins: [{ plugin: lazyModules }],
});
const program = ts.createProgram(fileNames, options);
const diagnostics = [
  ...errors,
  ...ts.getPreEmitDiagnostics(program),
  ...new tstl.Transpiler().emit({ program, writeFile }).diagnostics,
];
files.set(join("lua", "preen", "types.lua"), HEADER + luaCats(program));

if (diagnostics.length > 0) {
  const host = { getCurrentDirectory: () => process.cwd(), getCanonicalFileName: String, getNewLine: () => "\n" };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}
carryStartUpModules(files);
syncGenerated(files, "make build");
