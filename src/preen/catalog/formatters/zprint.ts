import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";

export default {
  meta: {
    description: "Formats Clojure and EDN.",
    url: "https://github.com/kkinnear/zprint",
    filetypes: ["clojure", "edn"],
  },
  command: "zprint",
  range_args: (_self, ctx) => {
    const [first, last] = rangeLines(ctx);
    return [`{:input {:range {:start ${first - 1} :end ${last - 1}}}}`];
  },
  root_markers: [".zprintrc", ".zprint.edn"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
