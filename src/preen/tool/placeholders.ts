import { extensionOf, relativePath } from "../util/paths";
import type { Context } from "../model/tool";

export type Placeholders = Record<string, string | undefined>;

export function placeholdersFor({ filename, dirname }: Context, cwd: string | undefined): Placeholders {
  const relative = relativePath(filename, cwd ?? vim.fn.getcwd());
  const extension = extensionOf(filename);
  return {
    FILENAME: filename,
    DIRNAME: dirname,
    // A name that starts with a dash would be read as a flag.
    RELATIVE_FILEPATH: vim.startswith(relative, "-") ? `./${relative}` : relative,
    EXTENSION: extension === "" ? "" : `.${extension}`,
  };
}

export function fillArgument(argument: string, values: Placeholders): string {
  // A path that a function already filled in is text, whatever it is called.
  if (argument === values.FILENAME || argument === values.DIRNAME) return argument;
  return string.gsub(argument, "%$([%u_]+)", (name) => values[name] ?? `$${name}`)[0];
}
