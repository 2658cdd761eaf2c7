// The actions of gomodifytags and impl.
import type { Source, SourceAction, SourceRequest } from "../../../model/source";
import { matches, toLines, toText } from "../../../text/lines";
import { ask, rewriteBuffer } from "./rewrite";

interface Declaration {
  name: string;
  isStruct: boolean;
  /** From 1. */
  first: number;
  last: number;
}

/** The top-level type that a row is in. gofmt puts its first and last line, and no other, at the margin. */
function typeAt({ lines, row }: SourceRequest): Declaration | undefined {
  const isOuter = (line: number) => matches(lines[line - 1] ?? "}", "^[^%s/]");
  let first = matches(lines[row - 1] ?? "", "^}") ? row - 1 : row;
  while (first > 1 && !isOuter(first)) first--;
  const head = lines[first - 1] ?? "";
  const [name] = string.match(head, "^type%s+([^%s[(]+)");
  if (name === undefined) return undefined;
  let last = first;
  if (string.gsub(head, "{", "")[1] > string.gsub(head, "}", "")[1]) {
    do last++;
    while (!isOuter(last));
  }
  return row <= last ? { name, isStruct: matches(head, "%sstruct%s*{"), first, last } : undefined;
}

const TAG_ACTIONS: { title: string; flag: string; prompt?: string }[] = [
  { title: "Add struct tags", flag: "-add-tags", prompt: "Tags, such as json,yaml: " },
  { title: "Remove struct tags", flag: "-remove-tags", prompt: "Tags, such as json,yaml: " },
  { title: "Clear struct tags", flag: "-clear-tags" },
  { title: "Add tag options", flag: "-add-options", prompt: "Options, such as json=omitempty: " },
  { title: "Remove tag options", flag: "-remove-options", prompt: "Options, such as json=omitempty: " },
  { title: "Clear tag options", flag: "-clear-options" },
];

/** On a field, for the selected fields; on the struct's first or last line, for all. */
export const gomodifytags: Source = {
  code_actions: (request) => {
    const found = typeAt(request);
    if (found?.isStruct !== true) return [];
    const { buf, range, row } = request;
    const rows = row === found.first || row === found.last ? [found.first, found.last] : [range.start[0], range.end[0]];
    const run = (...flags: string[]) => {
      const args = ["-file", "$FILENAME", "-line", rows.join(","), "-w", "-quiet", ...flags];
      rewriteBuffer(buf, "gomodifytags", { command: "gomodifytags", args, stdin: false });
    };
    return TAG_ACTIONS.map(({ title, flag, prompt }): SourceAction => ({
      title,
      action: () => {
        if (prompt === undefined) run(flag);
        else
          ask(prompt, (answer) => {
            run(flag, answer);
          });
      },
    }));
  },
};

/** `[K, V]` for a type that is declared as `T[K comparable, V any]`, which its receiver must repeat. */
function typeParameters(head: string): string {
  const [declared] = string.match(head, "^type%s+[^%s[(]+(%b[])");
  if (declared === undefined) return "";
  let list = string.sub(declared, 2, -2);
  for (const nested of ["%b[]", "%b()", "%b{}"]) [list] = string.gsub(list, nested, "");
  const names = vim.split(list, ",").flatMap((parameter) => string.match(parameter, "%S+")[0] ?? []);
  return `[${names.join(", ")}]`;
}

export const impl: Source = {
  code_actions: (request) => {
    const found = typeAt(request);
    if (found === undefined) return [];
    const { name, isStruct, first, last } = found;
    const receiver = (isStruct ? "*" : "") + name + typeParameters(request.lines[first - 1] ?? "");
    const letter = string.lower(string.match(name, "^%a")[0] ?? "x");
    const withStubs = (stubs: string, input: string) => {
      const lines = toLines(input);
      return vim.trim(stubs) === ""
        ? input
        : toText([...lines.slice(0, last), "", vim.trim(stubs), ...lines.slice(last)]);
    };
    const action = () => {
      ask("Interface, such as io.Reader: ", (wanted) => {
        rewriteBuffer(request.buf, "impl", {
          command: "impl",
          args: ["-dir", "$DIRNAME", "--", `${letter} ${receiver}`, wanted],
          cwd: (_self, { dirname }) => dirname,
          read_output: withStubs,
        });
      });
    };
    return [{ title: `Implement an interface on ${name}`, action }];
  },
};
