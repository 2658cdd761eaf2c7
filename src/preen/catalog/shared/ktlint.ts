import type { ToolEvidence } from "../../model/evidence";

/** The build plugins and settings that show that a project uses ktlint. */
export const KTLINT_SETUP = {
  configs: [
    { file: "build.gradle", pattern: "org%.jlleitschuh%.gradle%.ktlint" },
    { file: "build.gradle.kts", pattern: "org%.jlleitschuh%.gradle%.ktlint" },
    { file: "build.gradle", pattern: "org%.jmailen%.kotlinter" },
    { file: "build.gradle.kts", pattern: "org%.jmailen%.kotlinter" },
    { file: "pom.xml", pattern: "ktlint%-maven%-plugin" },
  ],
  hints: [{ file: ".editorconfig", pattern: "ktlint_" }],
} satisfies ToolEvidence;
