// The packages that mypy finds in the project's own run only because that run also checks their folder.
import type { Context } from "../../model/tool";
import { findMarker, markerPathsIn } from "../../project/markers";
import { stringsOf, valueAt } from "../../text/data";
import { parseIni } from "../../text/ini";
import { matches } from "../../text/lines";
import { parseToml } from "../../text/toml";
import { exists, IS_WINDOWS, readFile } from "../../util/files";
import { commaSeparated } from "./ignore-lists";
import { mypyFamily } from "./mypy";

function holdsPackages(folder: string): boolean {
  const isPackage = (path: string) => exists(`${path}/__init__.py`);
  return !isPackage(folder) && markerPathsIn(folder, ["*"]).some((path) => isPackage(path));
}

/** Nothing where the user or the config has set a search path, which this one would outrank. */
export function sourcesEnv(_self: unknown, { dirname }: Context): Record<string, string> | undefined {
  const config = findMarker(dirname, mypyFamily.default_config.names);
  if (config === undefined || vim.env.MYPYPATH !== undefined) return undefined;
  const [text, isToml] = [readFile(config.path) ?? "", config.path.endsWith(".toml")];
  if (matches(text, "mypy_path") || matches(text, "explicit_package_bases")) return undefined;
  const [ok, data] = pcall(isToml ? parseToml : parseIni, text);
  if (!ok) return undefined;
  // Without `files` it walks the whole project.
  const folders = stringsOf(valueAt(data, isToml ? "tool.mypy.files" : "mypy.files") ?? "src")
    .flatMap((value) => commaSeparated(value))
    .filter((name) => name !== "." && holdsPackages(`${config.folder}/${name}`));
  return folders.length === 0 ? undefined : { MYPYPATH: folders.join(IS_WINDOWS ? ";" : ":") };
}
