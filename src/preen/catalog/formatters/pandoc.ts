import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Rewrites GitHub-flavoured Markdown in pandoc's own style.",
    url: "https://pandoc.org/",
    filetypes: ["markdown"],
  },
  command: "pandoc",
  // Without `--standalone` it drops the front matter.
  args: ["--from=gfm", "--to=gfm", "--standalone", "--wrap=preserve"],
  executes_code: false,
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
