// `require("null-ls.sources")`.
import { toDocument } from "../../document/document";
import { unique } from "../../util/lists";
import { refresh } from "./adapter";
import { addAll, claimedNames, isAvailable, matching, meetsCondition, registered, type Query } from "./registry";
import type { Registered } from "./shape";

const GROUPS = ["code_actions", "completion", "diagnostics", "formatting", "hover"];

export const get = matching;
export const is_available = isAvailable;

export function get_all(): Registered[] {
  return registered;
}

/** Conditions are those of the current buffer's root. */
export function get_available(filetype?: string, method?: string): Registered[] {
  return registered.filter(
    (source) => isAvailable(source, filetype, method) && meetsCondition(source, toDocument(0).name),
  );
}

export function get_filetypes(): string[] {
  const listed = registered.flatMap(({ filetypes }) =>
    vim.tbl_keys(filetypes).filter((each) => filetypes[each] === true),
  );
  return unique(listed).filter((filetype) => filetype !== "_all");
}

/** The names of the built-ins for a filetype: those of one group, or by group. */
export function get_supported(filetype: string, group?: string): string[] | Record<string, string[] | undefined> {
  const { supportedIn } = lazy<typeof import("./builtins")>();
  if (group !== undefined) return supportedIn(group, filetype);
  const byGroup: Record<string, string[] | undefined> = {};
  for (const each of GROUPS) {
    const names = supportedIn(each, filetype);
    if (names.length > 0) byGroup[each] = names;
  }
  return byGroup;
}

export function is_registered(query: Query): boolean {
  return (typeof query === "string" && claimedNames.has(query)) || matching(query).length > 0;
}

export function register(given: unknown): void {
  addAll(given);
  refresh();
}

export function register_name(name: string): void {
  claimedNames.add(name);
}

function switching(isOff: (source: Registered) => boolean) {
  return (query?: Query) => {
    for (const source of matching(query)) source._disabled = isOff(source) ? true : undefined;
    refresh();
  };
}

export const enable = switching(() => false);
export const disable = switching(() => true);
export const toggle = switching((source) => source._disabled !== true);

export function deregister(query?: Query): void {
  for (const source of matching(query)) table.remove(registered, registered.indexOf(source) + 1);
  refresh();
}

export function reset(): void {
  deregister({});
}
