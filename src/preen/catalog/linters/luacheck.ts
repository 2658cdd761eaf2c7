import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";

const CONFIG_NAMES = [".luacheckrc"];

/** The config is Lua, so only a plain list is read. Luacheck applies any other itself. */
function excludedFiles(config: string): string[] {
  const [list = ""] = string.match(`\n${string.gsub(config, "%-%-[^\n]*", "")[0]}`, "\nexclude_files%s*=%s*(%b{})");
  const globs: string[] = [];
  const [rest] = string.gsub(list, "([\"'])(.-)%1", (_quote, glob) => {
    globs.push(glob);
    return "";
  });
  return matches(rest, "^[{},;%s]*$") ? globs : [];
}

export default {
  meta: {
    description: "Finds unused and undefined names and other slips in Lua.",
    url: "https://github.com/lunarmodules/luacheck",
    filetypes: ["lua"],
  },
  command: "luacheck",
  // The name lets the `files` and `exclude_files` of .luacheckrc apply.
  args: ["--formatter", "plain", "--codes", "--ranges", "--filename", "$FILENAME", "-"],
  default_config: { flag: "--config", names: CONFIG_NAMES },
  ignore_lists: [{ files: CONFIG_NAMES, read: excludedFiles, syntax: "glob", unless_flags: ["--no-config"] }],
  // Its config is Lua, and Lua looks for the modules that it needs in the working directory too.
  executes_code: [
    ...CONFIG_NAMES,
    "luacheck",
    ...["luacheck", "argparse", "lfs", "lanes", "socket", "bit", "bit32", "utf8"].flatMap((module) => [
      `${module}.lua`,
      `${module}/init.lua`,
      `${module}.so`,
      `${module}.dll`,
    ]),
  ],
  exit_codes: [0, 1, 2],
  positions: { unit: "codepoint", end_inclusive: true, line_breaks: ["\r"] },
  severities: { E: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+)%-(%d+): %((%u%d+)%) (.+)$", [
    "file",
    "line",
    "column",
    "end_column",
    "code",
    "message",
  ]),
  paths: { instead_of: ["--filename", "$FILENAME", "-"] },
  auto: { job: "lint", order: 1, commands: ["luacheck"], hooks: ["lunarmodules/luacheck"], configs: [".luacheckrc"] },
} satisfies BuiltinLinter;
