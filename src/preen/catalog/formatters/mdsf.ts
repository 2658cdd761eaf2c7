import type { BuiltinFormatter } from "../../model/formatter";
import { ignoreFile } from "../shared/ignore-lists";

const CONFIG_NAMES = ["json", "jsonc", "json5", "toml", "yml", "yaml"].flatMap((type) => [
  `mdsf.${type}`,
  `.mdsf.${type}`,
]);

export default {
  meta: {
    description: "Formats the code blocks of Markdown with each language's own formatter.",
    url: "https://github.com/hougesen/mdsf",
    install: "cargo install --locked mdsf",
    filetypes: ["markdown"],
  },
  command: "mdsf",
  args: ["format", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config", position: 1, names: CONFIG_NAMES },
  ignore_lists: [ignoreFile(".mdsfignore")],
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
