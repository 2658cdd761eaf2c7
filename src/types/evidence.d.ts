import type { ToolEvidence } from "../preen/model/evidence";

declare module "../preen/model/tool" {
  interface Builtin {
    /** What shows that a project uses the tool. Without it, `auto` never chooses it. */
    auto?: ToolEvidence;
  }
}
