import type { BuiltinFormatter } from "../../model/formatter";
import xmlformatter from "./xmlformatter";

export default {
  ...xmlformatter,
  meta: { ...xmlformatter.meta, description: "The former name of xmlformatter.", deprecated: true },
} satisfies BuiltinFormatter;
