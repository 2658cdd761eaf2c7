import { installedProgram } from "../../process/programs";
import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { MYPY_REPORT_FLAGS, mypyFamily } from "../shared/mypy";

const DEFAULT_IDLE_SECONDS = 50000;
const INTERPRETERS = VIRTUALENV_BIN.flatMap((folder) => [`${folder}/python`, `${folder}/python.exe`]);

/** The interpreter whose installed packages the project uses, where that may not be mypy's own. */
function environmentPython({ dirname }: Context): string | undefined {
  const activated = (vim.env.VIRTUAL_ENV ?? vim.env.CONDA_PREFIX) !== undefined;
  const python = activated ? (installedProgram("python") ?? "") : "";
  return python === "" ? findMarker(dirname, INTERPRETERS)?.path : python;
}

function args(self: Linter, ctx: Context): string[] {
  const python = environmentPython(ctx);
  const timeout = tostring(self.options?.idle_seconds ?? DEFAULT_IDLE_SECONDS);
  const interpreter = python === undefined ? [] : ["--python-executable", python];
  return ["run", "--timeout", timeout, "--", ...MYPY_REPORT_FLAGS, ...interpreter, "$FILENAME"];
}

export default {
  meta: {
    description: "Checks Python's types with mypy's daemon, which makes later runs quick.",
    url: "https://mypy.readthedocs.io/en/stable/mypy_daemon.html",
    filetypes: ["python"],
  },
  ...mypyFamily,
  command: "dmypy",
  args,
  options: { idle_seconds: DEFAULT_IDLE_SECONDS },
  default_config: { ...mypyFamily.default_config, position: 4 },
  executes_code: [...mypyFamily.executes_code, ...INTERPRETERS],
  daemon: { status: ["status"], absent: "No status file found", stop: ["stop"] },
} satisfies BuiltinLinter;
