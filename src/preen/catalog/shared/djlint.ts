import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "./local-dirs";
import { findPyprojectTable } from "./pyproject-table";

const OWN_CONFIGS = [".djlintrc", "djlint.toml", ".djlint.toml"];
const LISTS_FILES = OWN_CONFIGS.map((file) => ({ file, pattern: "%f[%w_-]files[\"']?%s*[=:]" }));

function configWithFiles(dirname: string): string | undefined {
  const pyproject = findPyprojectTable(dirname, "djlint");
  return pyproject?.has("files") === true ? pyproject.path : findMarker(dirname, LISTS_FILES)?.path;
}

/** The flags that make djlint read standard input, under the file's name where it can. */
export function djlintInput(ctx: Context): string[] {
  const [major, minor] = string.match(probe(ctx, ["--version"]), "(%d+)%.(%d+)");
  const version = (tonumber(major) ?? 0) * 1000 + (tonumber(minor) ?? 0);
  const config = version >= 1049 ? undefined : configWithFiles(ctx.dirname);
  if (config !== undefined) {
    throw `djlint before 1.49 works on the \`files\` of ${config} in place of this text; upgrade it, or remove that key`;
  }
  return version >= 1043 ? ["--stdin-filename", "$FILENAME", "-"] : ["-"];
}

/** What the formatter and the linter share. */
export const djlintProgram = {
  command: "djlint",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [...OWN_CONFIGS, "pyproject.toml"],
  default_config: {
    flag: "--configuration",
    names: [...OWN_CONFIGS, { file: "pyproject.toml", pattern: "%[tool%.djlint[%].]" }],
  },
  executes_code: [{ file: ".djlint_rules.yaml", pattern: "python_module" }],
};
