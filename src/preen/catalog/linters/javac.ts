import type { Finding, OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";
import { matches } from "../../text/lines";
import { scratchFolder } from "../shared/scratch";

/** The folder in which the file's package starts. */
function sourceRoot({ dirname, lines = [] }: Context): string {
  const [name] = string.match(`\n${table.concat(lines, "\n")}`, "\n%s*package%s+([%w_.]+)%s*;");
  const tail = `/${string.gsub(name ?? "", "%.", "/")[0]}`;
  return vim.endswith(dirname, tail) ? dirname.slice(0, -tail.length) : dirname;
}

/** A message is followed by its source line, a caret, and indented details. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  for (const text of outputLines(output)) {
    pace();
    const [file, line, severity, said] = string.match(text, "^(%S.-%.java):(%d+): (%l+): (.+)$");
    const last = findings[findings.length - 1];
    if (said !== undefined) {
      const [code, message = said] = string.match(said, "^%[([%w-]+)%] (.+)$");
      findings.push({ file, line: tonumber(line), severity, code, message });
    } else if (last !== undefined && last.column === undefined) {
      if (matches(text, "^%s*%^$")) last.column = text.length;
    } else if (last !== undefined && vim.startswith(text, "  ")) {
      last.message += `\n${text}`;
    }
  }
  return findings;
};

export default {
  meta: {
    description: "Shows the Java compiler's errors and warnings, with the libraries in `CLASSPATH`.",
    url: "https://docs.oracle.com/en/java/javase/21/docs/specs/man/javac.html",
    filetypes: ["java"],
  },
  command: "javac",
  args: (_self, ctx) => [
    "-J-Duser.language=en",
    "-Xlint",
    "-encoding",
    "UTF-8",
    // Annotation processors are programs.
    "-proc:none",
    "-implicit:none",
    "-d",
    scratchFolder("javac"),
    "-sourcepath",
    sourceRoot(ctx),
    "$FILENAME",
  ],
  stdin: false,
  stream: "stderr",
  // A plugin on the class path, which is the working directory by default, can start by itself.
  executes_code: true,
  positions: { unit: "utf16" },
  parser,
} satisfies BuiltinLinter;
