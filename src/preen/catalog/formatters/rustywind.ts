import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Sorts Tailwind CSS classes.",
    url: "https://github.com/avencera/rustywind",
    install: "npm install -g rustywind",
    filetypes: ["html", "javascriptreact", "typescriptreact", "vue", "svelte", "astro"],
  },
  command: "rustywind",
  args: (_self, ctx) =>
    contains(probe(ctx, ["--help"]), "--stdin-filename") ? ["--stdin", "--stdin-filename", "$FILENAME"] : ["--stdin"],
  local_dirs: NODE_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
