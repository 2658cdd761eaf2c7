import type { BuiltinFormatter } from "../../model/formatter";
import successor from "./ruff_fix";

export default { ...successor, meta: { ...successor.meta, deprecated: true } } satisfies BuiltinFormatter;
