import type { BuiltinFormatter } from "../../model/formatter";
import successor from "./clang-format";

export default { ...successor, meta: { ...successor.meta, deprecated: true } } satisfies BuiltinFormatter;
