import type { Context } from "../../model/tool";

/** The `cwd` of a tool that checks the folder in which it runs. */
export function ownFolder(_self: unknown, { dirname }: Context): string {
  return dirname;
}
