import { exists } from "../util/files";
import { absolutePath, foldersUpFrom, isAbsolute, pathKey, pathOfName, realPath } from "../util/paths";
import { nameHere } from "./path-map";
import { rootOf } from "./paths-call";
import type { ReadyTool } from "./resolve";

/** The file that a tool means by a name. A relative one starts at its root or, as in a Cargo workspace, above it. */
export function fileNamed(tool: ReadyTool<unknown>, name: string): string | undefined {
  const path = pathOfName(nameHere(name, tool.launch));
  for (const folder of isAbsolute(path) ? [""] : foldersUpFrom(rootOf(tool))) {
    const full = absolutePath(path, folder);
    if (exists(full)) return full;
  }
  return undefined;
}

/** Gives the member that a tool means by a name, or says that it is some `other` file, or none at all. */
export function pathLocator<Member extends { file: string }>(
  tool: ReadyTool<unknown>,
  members: readonly Member[],
): (name: string) => Member | "other" | "unknown" {
  const indexBy = (spell: (file: string) => string) => {
    const index = new LuaMap<string, Member>();
    for (const member of members) index.set(pathKey(spell(member.file)), member);
    return index;
  };
  const byPath = indexBy((file) => file);
  let byRealPath: LuaMap<string, Member> | undefined;
  const root = rootOf(tool);
  return (name) => {
    const plain = byPath.get(name) ?? byPath.get(`${root}/${name}`);
    if (plain !== undefined) return plain;
    const file = fileNamed(tool, name);
    if (file === undefined) return "unknown";
    return byPath.get(pathKey(file)) ?? (byRealPath ??= indexBy(realPath)).get(pathKey(realPath(file))) ?? "other";
  };
}
