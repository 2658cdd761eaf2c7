import { lintLines } from "../../../lint/run";
import type { Source } from "../../../model/source";
import { contextOf } from "../../../tool/context";
import { resolveTool } from "../../../tool/resolve";
import { rewriteBuffer } from "./rewrite";

/** It runs statix itself, since distributions register these actions without the linter. */
export const statix: Source = {
  code_actions: ({ buf, lines, row }) => {
    const ctx = contextOf(buf);
    const linter = resolveTool("linter", "statix", ctx, "incidental");
    if (linter.state === "missing") throw linter.reason;
    const results = linter.state === "ready" ? (lintLines(linter, ctx, lines)?.results ?? []) : [];
    return results
      .filter(({ diagnostic }) => diagnostic.lnum === row - 1)
      .map(({ diagnostic: { message, col } }) => ({
        title: `Fix: ${message}`,
        action: () => {
          rewriteBuffer(buf, "statix", {
            command: "statix",
            args: ["single", "--stdin", "--position", `${row},${col + 1}`],
            // It prints one line end more than the text has.
            read_output: (output) => string.gsub(output, "\n$", "")[0],
          });
        },
      }));
  },
};
