import { matches } from "../text/lines";
import type { Context } from "../model/tool";
import { repositoryRoot } from "../project/markers";
import { launchBeingRead, nameHere } from "../tool/path-map";
import { exists } from "../util/files";
import { absolutePath, isAbsolute, pathKey, pathOfName, realPath } from "../util/paths";

function meansStandardInput(name: string): boolean {
  const last = string.lower(string.match(name, "[^/\\]*$")[0] ?? "");
  const word = string.match(last, "^[<(%[{_]*([%a _-]-)[>)%]}_]*$")[0] ?? "";
  return last === "-" || word === "stdin" || word === "standard input" || matches(last, "^<[%w _-]+>$");
}

/**
 * A test of whether a name in a tool's output, if there is one, means the file or its temporary copy. Relative names
 * start at the first of the tool's folder, the file's and the repository's in which they exist.
 */
export function fileMatcher({ filename, dirname }: Context, cwd: string, copy = filename): (name: unknown) => boolean {
  const folders = [cwd, dirname, repositoryRoot(dirname) ?? cwd];
  const own = new LuaSet<string>();
  for (const path of [filename, copy]) {
    own.add(pathKey(absolutePath(path, "/")));
    own.add(pathKey(realPath(path)));
  }
  const decide = (name: string) => {
    const path = pathOfName(nameHere(name, launchBeingRead()));
    for (const folder of isAbsolute(path) ? [""] : folders) {
      const full = absolutePath(path, folder);
      if (own.has(pathKey(full)) || own.has(pathKey(realPath(full)))) return true;
      if (exists(full)) return name === "/dev/stdin";
    }
    return meansStandardInput(path);
  };
  const answers = new LuaMap<string, boolean>();
  return (name) => {
    if (typeof name !== "string" || name === "") return true;
    if (!answers.has(name)) answers.set(name, decide(name));
    return answers.get(name) === true;
  };
}
