import type { Context } from "../../model/tool";
import { markerIn, projectFolders } from "../../project/markers";
import { isInside } from "../../util/paths";
import { VIRTUALENV_BIN } from "./local-dirs";

const IN_ENVIRONMENT = ["bin/python", "Scripts/python.exe", "python.exe"];

/** Starting one runs the project's code. */
export const PROJECT_INTERPRETERS = VIRTUALENV_BIN.flatMap((folder) => [`${folder}/python`, `${folder}/python.exe`]);

function interpreterOf(environment: string | undefined): string | undefined {
  return environment === undefined || environment === "" ? undefined : markerIn(environment, IN_ENVIRONMENT);
}

function projectInterpreter(dirname: string): string | undefined {
  for (const folder of projectFolders(dirname)) {
    const python = markerIn(folder, PROJECT_INTERPRETERS);
    if (python !== undefined) return python;
  }
  return undefined;
}

/**
 * The interpreter of the active virtualenv, or else of the project's. Nothing if the tool is installed there itself,
 * or runs somewhere else. Conda comes last, since its base environment is active in every shell.
 */
export function environmentPython({ dirname, executable = "", launch }: Context): string | undefined {
  if (launch !== undefined) return undefined;
  const { VIRTUAL_ENV: active, CONDA_PREFIX: conda } = vim.env;
  const python = interpreterOf(active) ?? projectInterpreter(dirname) ?? interpreterOf(conda);
  return python === undefined || isInside(executable, vim.fs.dirname(python)) ? undefined : python;
}

/** The folder of that interpreter's packages. */
export function sitePackages(ctx: Context): string | undefined {
  const python = environmentPython(ctx);
  if (python === undefined) return undefined;
  const environment = vim.fs.dirname(vim.fs.dirname(python));
  const version = markerIn(`${environment}/lib`, ["python3.*", "pypy3.*"]);
  return markerIn(version ?? `${environment}/Lib`, ["site-packages"]);
}
