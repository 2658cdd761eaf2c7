import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromErrorformat } from "../../parsers/errorformat";
import type { Context } from "../../model/tool";
import { type Placeholders } from "../../tool/placeholders";
import { fillScript } from "../../tool/shell-script";

function globalOrLocal(name: string, buf: number): string {
  const own = vim.api.nvim_get_option_value(name, { buf }) as string;
  return own === "" ? (vim.api.nvim_get_option_value(name, { scope: "global" }) as string) : own;
}

/** The modifiers at the start of the text, as in `%:p:h` or `%<`. */
function leadingModifiers(text: string): string {
  if (vim.startswith(text, "<")) return "<";
  let length = 0;
  while (string.find(text, "^:[phtreS~.]", length + 1)[0] !== undefined) length += 2;
  return string.sub(text, 1, length);
}

/** 'makeprg' is a shell command by definition. Each `%` in it becomes a variable, so the file's name stays text. */
function makeCommand({ buf, filename }: Context): { script: string; env: Record<string, string> } {
  const makeprg = string.gsub(string.gsub(globalOrLocal("makeprg", buf), "%$%*", "")[0], "\\|", "|")[0];
  const values: Placeholders = {};
  let name = "FILE_";
  const [template] = string.gsub(makeprg, "(\\?)%%([^%%\\]*)", (escape, rest) => {
    if (escape !== "") return `%${rest}`;
    const modifiers = leadingModifiers(rest);
    const path = vim.fn.fnamemodify(
      vim.fn.fnamemodify(filename, ":."),
      string.gsub(modifiers === "<" ? ":r" : modifiers, ":S", "")[0],
    );
    name += "X";
    values[name] = vim.startswith(path, "-") ? `./${path}` : path;
    // The empty quotes end the variable's name.
    return `$${name}${string.gsub(string.sub(rest, modifiers.length + 1), "^[%w_]", '""%0')[0]}`;
  });
  const env: Record<string, string> = {};
  return { script: fillScript(template, values, env), env };
}

export default {
  meta: {
    description: "Runs the buffer's 'makeprg' and reads the output with its 'errorformat'.",
    url: "https://neovim.io/doc/user/quickfix.html#compiler-select",
    filetypes: ["*"],
  },
  command: "sh",
  args: (_self, ctx) => ["-c", makeCommand(ctx).script],
  env: (_self, ctx) => makeCommand(ctx).env,
  stdin: false,
  stream: "both",
  exit_codes: "any",
  executes_code: true,
  positions: { unit: "byte" },
  severity: Severity.Error,
  parser: (output, buf) => fromErrorformat(globalOrLocal("errorformat", buf))(output),
} satisfies BuiltinLinter;
