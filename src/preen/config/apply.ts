import { SETUP_FIELDS, type SetupOptions } from "./options";
import { check, isUsable, record, TABLE, type Problem } from "./shape";
import { settings, tables } from "./state";

type Bag = Record<string, unknown>;

const SETUP = record(SETUP_FIELDS);

/** Adds options to those given before, and returns what is wrong with them. A wrong one keeps its earlier value. */
export function applyOptions(options: SetupOptions): Problem[] {
  const problems = check(TABLE, options, "setup");
  if (problems.length > 0) return problems;
  for (const [key, value] of pairs(options as Bag)) {
    const found = check(SETUP, { [key]: value }, typeof key === "string" ? "" : "setup");
    vim.list_extend(problems, found);
    const toolTable = (tables as unknown as Record<string, Bag | undefined>)[key];
    if (toolTable !== undefined && type(value) === "table") {
      // A wrong entry is kept, so that it is explained again where it is used.
      for (const [name, entry] of pairs(value as Bag)) toolTable[name] = entry;
    } else if (key in SETUP_FIELDS && isUsable(found)) {
      const current = settings as unknown as Bag;
      const merges = key === "default_format_opts" || key === "sources";
      current[key] = merges ? vim.tbl_extend("force", current[key] as Bag, value as Bag) : value;
    }
  }
  return problems;
}
