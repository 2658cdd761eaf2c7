// `require("null-ls.helpers.command_resolver")`: builders of `dynamic_command`.
import { findExecutable } from "../../project/executable";
import type { Done, Params } from "./shape";

function projectCopy({ command = "", bufname }: Params, folder: string): string | undefined {
  const found = findExecutable(command, vim.fs.dirname(bufname), [folder]);
  return found?.fromProject === true ? found.path : undefined;
}

/** Older callers take the returned value, and pass no `done`. */
function resolver(find: (params: Params) => string | undefined) {
  return (params: Params, done?: Done<string>) => {
    const command = find(params);
    done?.(command);
    return command;
  };
}

export function generic(folder = "."): ReturnType<typeof resolver> {
  return resolver((params) => projectCopy(params, folder));
}

export function from_node_modules(): ReturnType<typeof resolver> {
  return resolver((params) => projectCopy(params, "node_modules/.bin") ?? params.command);
}
