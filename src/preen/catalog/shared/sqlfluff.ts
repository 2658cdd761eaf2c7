import type { Context } from "../../model/tool";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { nameInExistingFolder } from "./new-folder";

/** Since version 3.1 it takes a name for standard input, and with it the configs of the file's own folders. */
export function sqlfluffInput(ctx: Context): string[] {
  return contains(probe(ctx, ["lint", "--help"]), "--stdin-filename")
    ? ["--stdin-filename", nameInExistingFolder(ctx), "-"]
    : ["-"];
}
