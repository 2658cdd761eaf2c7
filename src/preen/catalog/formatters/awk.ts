import type { BuiltinFormatter } from "../../model/formatter";
import gawk from "./gawk";

export default {
  ...gawk,
  meta: { ...gawk.meta, description: "The former name of gawk.", deprecated: true },
} satisfies BuiltinFormatter;
