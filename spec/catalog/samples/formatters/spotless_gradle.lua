return {
  docs = "https://github.com/diffplug/spotless/blob/HEAD/plugin-gradle/IDE_HOOK.md",
  not_run = "It needs a Gradle wrapper, which downloads Gradle from its own site.",
  file = "Sample.java",
}
