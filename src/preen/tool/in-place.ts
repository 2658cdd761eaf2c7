// Checks what a formatter printed against what it writes into a copy of the file, where printing is not safe.
import type { Formatter, InPlace } from "../model/formatter";
import type { Context } from "../model/tool";
import { isBlank } from "../text/lines";
import { explains, hasOtherEdges, keepsCharacters, withoutLog } from "../text/printed-answer";
import { readFile } from "../util/files";
import { copyForTool } from "./copies";

type Flags = NonNullable<InPlace["in_place_flags"]>;

/** Runs the tool on a file, with its command line changed so, and gives what it prints. Nothing if it cannot. */
export type RunOnFile = (
  this: void,
  file: string,
  change: (this: void, argv: string[]) => string[],
) => string | undefined;

/** Tools skip hidden files. The first copy keeps the file's folder, and the second its name. */
const [BESIDE, BELOW] = ["preen.$RANDOM.$FILENAME", "preen.$RANDOM/$FILENAME"];

function inPlace(argv: readonly string[], flags: Flags): string[] {
  return argv.flatMap((word) => {
    const [flag = word, value] = string.match(word, "^(%-[%w-]+)=(.*)$");
    const replacement = flags[flag]?.filter((each) => !argv.includes(each));
    return replacement === undefined ? [word] : value === undefined ? replacement : [...replacement, value];
  });
}

/** The formatted text, from what a tool with `in_place_flags` printed for it. Call it from a task. */
export function verifiedAnswer(
  tool: Formatter & InPlace,
  ctx: Context,
  text: string,
  printed: string,
  run: RunOnFile,
  mutedCopy?: string,
): string {
  if (printed === text || isBlank(printed)) return printed;
  if (keepsCharacters(text, printed) && !hasOtherEdges(text, printed)) return printed;
  const rewriteCopy = (format: string, made?: string) => {
    const file = made ?? copyForTool({ temp_dir: tool.temp_dir, tmpfile_format: format }, ctx, text);
    const log = run(file, (argv) => inPlace(argv, tool.in_place_flags ?? {}));
    return { log, written: readFile(file) ?? "" };
  };
  // A config may treat the copy otherwise, by its name, so the printed text has the last word on the layout.
  const agrees = (written: string) => !isBlank(written) && explains(written, printed);
  const { log, written } = rewriteCopy(BESIDE, mutedCopy);
  if (log !== undefined && agrees(written)) return written;
  const answer = withoutLog(printed, log ?? "", text);
  if (keepsCharacters(text, answer)) return answer;
  if (agrees(text)) return text;
  const second = rewriteCopy(BELOW).written;
  if (agrees(second)) return second;
  throw "it changes characters when it prints, and formats a copy of the file otherwise; run it on the file itself";
}
