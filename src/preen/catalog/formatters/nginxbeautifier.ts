import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

function semicolons(text: string): number {
  return string.gsub(text, ";", "")[1];
}

export default {
  meta: {
    description: "Indents nginx configuration.",
    url: "https://github.com/vasilevich/nginxbeautifier",
    install: "npm install -g nginxbeautifier",
    filetypes: ["nginx"],
  },
  command: "nginxbeautifier",
  args: ["$FILENAME"],
  stdin: false,
  read_output: (_stdout, input, written) => {
    if (written !== undefined && semicolons(written) < semicolons(input))
      throw "it dropped a semicolon, as it does right before a }; put that brace on a line of its own";
    return written;
  },
  local_dirs: NODE_BIN,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
