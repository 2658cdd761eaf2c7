-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<project>/mvnw", "spotless:apply", "-DspotlessIdeHook=<project>/src/main/java/Sample.java", "-DspotlessIdeHookUseStdIn", "-DspotlessIdeHookUseStdOut", "--quiet" },
          code = 0,
          stderr = "IS DIRTY\n\27[0m",
          stdin = "class Sample {} // яя😀   \n",
          stdout = "class Sample {} // яя😀\n\27[0m"
        } }
    },
    digest = "a46023898abb",
    install = "maven com.diffplug.spotless:spotless-maven-plugin:3.11.0",
    version = "3.11.0"
  } }
