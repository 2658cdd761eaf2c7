-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<project>/gradlew", "spotlessApply", "-PspotlessIdeHook=<project>/Sample.java", "-PspotlessIdeHookUseStdIn", "-PspotlessIdeHookUseStdOut", "--no-configuration-cache", "--quiet" },
          code = 0,
          stderr = "IS DIRTY\n",
          stdin = "class Sample {} // яя😀   \n",
          stdout = "class Sample {} // яя😀\n"
        } }
    },
    digest = "fd2ca5ea1578",
    install = "maven com.diffplug.spotless:spotless-plugin-gradle:8.0.0",
    version = "8.0.0"
  } }
