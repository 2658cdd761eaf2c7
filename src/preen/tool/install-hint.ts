import type { ToolKind } from "../model/tool";
import { builtin } from "./catalog";
import type { AnyTool } from "./merge";

/** How to get a tool's program, to follow the words that it was not found. Empty if that is not known. */
export function installHint(kind: ToolKind, name: string, { meta, command, inherit }: AnyTool): string {
  const original = builtin(kind, typeof inherit === "string" ? inherit : name);
  // The catalog's advice is about its own program, not one that the user put in its place.
  const replaced = original !== undefined && original.command !== command;
  const isOwn = (field: "install" | "url") => !replaced || meta?.[field] !== original.meta?.[field];
  if (typeof meta?.install === "string" && isOwn("install")) return `; install it with \`${meta.install}\``;
  return typeof meta?.url === "string" && isOwn("url") ? `; see ${meta.url}` : "";
}
