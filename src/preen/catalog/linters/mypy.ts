import { valueAt } from "../../text/data";
import { needsMuting } from "../../tool/muted";
import { muting } from "../shared/muted-settings";
import { parseIni } from "../../text/ini";
import { parseToml } from "../../text/toml";
import { exists, readFile } from "../../util/files";
import type { BuiltinLinter, Linter } from "../../model/linter";
import { mypyFlags, mypyFamily } from "../shared/mypy";
import { sourcesEnv } from "../shared/mypy-sources";
import type { Context } from "../../model/tool";
import { documentOf } from "../../tool/context";

/** Given no paths, mypy takes those of its config. */
function wholeProject(root: string): string[] {
  const namesPaths = (file: string) => {
    const isToml = file === "pyproject.toml";
    const [ok, data] = pcall(isToml ? parseToml : parseIni, readFile(`${root}/${file}`) ?? "");
    return (
      ok &&
      ["files", "packages", "modules"].some((key) => valueAt(data, `${isToml ? "tool." : ""}mypy.${key}`) !== undefined)
    );
  };
  return ["mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"].some((file) => namesPaths(file)) ? [] : ["."];
}

/** Its cache must never learn the path of a copy, which it would report in later runs. */
function inputArgs(self: Linter, ctx: Context): string[] {
  const { path } = documentOf(ctx);
  if (path === undefined || ctx.filename === path || !vim.endswith(ctx.filename, path)) return ["$FILENAME"];
  return exists(path) && !needsMuting(self, ctx)
    ? ["--shadow-file", path, "$FILENAME", path]
    : ["--cache-dir=/dev/null", "$FILENAME"];
}

export default {
  meta: {
    description: "Checks Python's type annotations.",
    url: "https://mypy-lang.org/",
    install: "pipx install mypy",
    filetypes: ["python"],
  },
  ...mypyFamily,
  command: "mypy",
  args: (self, ctx) => [...mypyFlags(ctx), ...inputArgs(self, ctx)],
  muted_settings: muting(mypyFamily.root_markers, "\n[%l_]+_report *=[^\n]*", ""),
  env: sourcesEnv,
  stream: "both",
  paths: { instead_of: ["$FILENAME"], project: wholeProject },
  auto: {
    job: "types",
    commands: ["mypy"],
    configs: [
      "mypy.ini",
      ".mypy.ini",
      { file: "pyproject.toml", key: "tool.mypy" },
      { file: "setup.cfg", key: "mypy" },
    ],
    packages: ["pypi:mypy"],
    flags: {
      switches: ["--strict", "--ignore-missing-imports"],
      files: ["--config-file"],
      modules: ["-p", "--package", "-m", "--module"],
      exclude_regexes: ["--exclude"],
    },
  },
  real_path: true,
} satisfies BuiltinLinter;
