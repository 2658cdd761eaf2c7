return {
  install = {
    maven = { "com.diffplug.spotless:spotless-plugin-gradle:8.0.0" },
    conda = { "gradle==9.3.1" },
    env = { SPOTLESS_JARS = "$JARS", GRADLE_USER_HOME = "$ROOT/gradle" },
  },
  version = { "false" },
  files = {
    -- The usual wrapper downloads Gradle.
    gradlew = '#!/bin/sh\nexec gradle --offline --no-daemon "$@"\n',
    ["settings.gradle"] = "",
    ["build.gradle"] = [[
buildscript { dependencies { classpath fileTree(System.getenv("SPOTLESS_JARS")) } }
apply plugin: "com.diffplug.spotless"
spotless { java { target "**/*.java"; trimTrailingWhitespace() } }
]],
  },
  file = "Sample.java",
  input = "class Sample {} // яя😀   \n",
  expected = "class Sample {} // яя😀\n",
  conformance = {
    command = "./gradlew --quiet spotlessApply",
    exceptions = {
      unsaved = "It formats only the files that its patterns find on disk, so a new file must be saved first.",
    },
  },
}
