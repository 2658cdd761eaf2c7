import { findMarker } from "../../project/markers";
import { matches } from "../../text/lines";
import { readFile } from "../../util/files";

interface PyprojectTable {
  path: string;
  /** Whether the key is set, to a value that starts with this Lua pattern if one is given. */
  has: (this: void, key: string, value?: string) => boolean;
}

/** The nearest `[tool.NAME]` table. */
export function findPyprojectTable(dirname: string, name: string): PyprojectTable | undefined {
  const header = `%[tool%.${name}%]`;
  const path = findMarker(dirname, [{ file: "pyproject.toml", pattern: header }])?.path;
  if (path === undefined) return undefined;
  const [body = ""] = string.match(`${readFile(path) ?? ""}\n[`, `${header}(.-)\n%[`);
  return { path, has: (key, value = "") => matches(body, `\n%s*["']?${key}["']?%s*=%s*${value}`) };
}
