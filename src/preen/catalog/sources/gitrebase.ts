import { replaceLines } from "../../buffer/apply";
import type { Source, SourceRequest } from "../../model/source";

const COMMANDS = ["pick", "reword", "edit", "squash", "fixup", "drop"];

/** The command of a line that names a commit, and the line from the commit on. */
function parse(line: string): [string, string] | undefined {
  const [word, rest] = string.match(line, "^(%l+)%s+(%x+%f[%s%z].*)$");
  const command = COMMANDS.find((full) => full === word || string.sub(full, 1, 1) === word);
  return command === undefined || rest === undefined ? undefined : [command, rest];
}

function changeTo(command: string, { buf, range }: SourceRequest): void {
  const before = vim.api.nvim_buf_get_lines(buf, 0, -1, false);
  const after = before.map((line, index) => {
    const rest = index + 1 >= range.start[0] && index + 1 <= range.end[0] ? parse(line)?.[1] : undefined;
    return rest === undefined ? line : `${command} ${rest}`;
  });
  replaceLines(buf, before, after, {});
}

/** Changes what an interactive rebase does with the selected commits. */
export default {
  filetypes: ["gitrebase"],
  code_actions: (request) => {
    const selected = request.lines.slice(request.range.start[0] - 1, request.range.end[0]);
    const changes = (command: string) => selected.some((line) => (parse(line)?.[0] ?? command) !== command);
    return COMMANDS.filter((command) => changes(command)).map((command) => ({
      title: `Change to ${command}`,
      action: () => {
        changeTo(command, request);
      },
    }));
  },
} satisfies Source;
