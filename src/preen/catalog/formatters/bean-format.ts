import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Aligns the amounts in a Beancount ledger.",
    url: "https://beancount.github.io/docs/running_beancount_and_generating_reports.html#bean-format",
    install: "pipx install beancount",
    filetypes: ["beancount"],
  },
  command: "bean-format",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
