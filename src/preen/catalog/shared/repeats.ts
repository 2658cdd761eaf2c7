import type { OutputParser } from "../../model/finding";

/** For a tool that reads a file more than once, and reports the same finding each time. */
export function withoutRepeats(parser: OutputParser): OutputParser {
  return (output) => {
    const seen = new LuaSet<string>();
    return parser(output)?.filter(({ file, line, column, message }) => {
      const key = `${file ?? ""}:${line ?? ""}:${column ?? ""}:${message}`;
      if (seen.has(key)) return false;
      seen.add(key);
      return true;
    });
  };
}
