import type { Finding, OutputParser } from "../model/finding";
import { outputLines } from "./pattern";

/** `%o` is greedy where `%f` is not, so it is kept from running on past a `:12:`. */
const FILE_AS_TEXT = "%o%\\%%(:%\\d%\\+:%.%#%\\)%\\@<!";

/** `%f` would make Neovim create a buffer for every file named; `%o` captures the same text and does not. */
function captureFilesAsText(errorformat: string): string {
  // Entries that follow `make` from folder to folder cannot do without `%f`, so their lines are skipped.
  const [withoutFolders] = string.gsub(`,${errorformat}`, ", *%%[+-]?[DX]", ",%%-G");
  return string.gsub(string.sub(withoutFolders, 2), "%%[%%f]", (item) => (item === "%f" ? FILE_AS_TEXT : item))[0];
}

function positive(value: number): number | undefined {
  return value > 0 ? value : undefined;
}

/** Parses with an 'errorformat'. */
export function fromErrorformat(errorformat: string): OutputParser {
  const efm = captureFilesAsText(errorformat);
  return (output) => {
    const findings: Finding[] = [];
    for (const item of vim.fn.getqflist({ lines: outputLines(output), efm }).items) {
      if (item.valid === 0) continue;
      findings.push({
        file: item.module === "" ? undefined : item.module,
        line: positive(item.lnum),
        column: positive(item.col),
        end_line: positive(item.end_lnum),
        end_column: positive(item.end_col),
        positions: item.vcol === 0 ? undefined : { unit: "display" },
        code: positive(item.nr),
        severity: item.type === "" ? undefined : item.type,
        message: vim.trim(item.text),
      });
    }
    return findings;
  };
}
