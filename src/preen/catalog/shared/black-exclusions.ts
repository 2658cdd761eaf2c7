import type { IgnoreList } from "../../model/ignore";
import { pythonKeys } from "./ignore-lists";

/** What black, or a fork of it with its own table in pyproject.toml, leaves out. */
export function blackExclusions(table: string): IgnoreList {
  return {
    files: ["pyproject.toml"],
    keys: pythonKeys([`tool.${table}`], ["exclude", "extend-exclude", "force-exclude"]),
    // A pattern of several lines is in the verbose syntax.
    read: (pattern) => (pattern === "" ? [] : [pattern.includes("\n") ? `(?x)${pattern}` : pattern]),
    syntax: "regex-rooted",
  };
}
