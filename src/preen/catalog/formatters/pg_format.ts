import type { BuiltinFormatter } from "../../model/formatter";
import { withoutExtraNewline } from "../shared/printed-text";

export default {
  meta: {
    description: "Formats PostgreSQL and PL/pgSQL.",
    url: "https://github.com/darold/pgFormatter",
    filetypes: ["sql", "pgsql"],
  },
  command: "pg_format",
  read_output: withoutExtraNewline,
  default_config: { flag: "--config", names: [".pg_format"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
