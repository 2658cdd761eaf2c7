import type { Context } from "../../model/tool";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";

/** The flag and its values, if this version's help names the flag. */
export function ifSupported(ctx: Context, help: string[], flag: string, ...values: string[]): string[] {
  return contains(probe(ctx, help), flag) ? [flag, ...values] : [];
}
