-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/svelte-check", "--output", "machine-verbose" },
          code = 1,
          stdout = "1797829939610 START \"<project>\"\n1797829939611 {\"type\":\"ERROR\",\"filename\":\"src/App.svelte\",\"start\":{\"line\":1,\"character\":24},\"end\":{\"line\":1,\"character\":31},\"message\":\"Cannot find name 'missing'.\",\"code\":2304,\"source\":\"ts\"}\n1797829939611 COMPLETED 101 FILES 1 ERRORS 0 WARNINGS 1 FILES_WITH_PROBLEMS\n"
        } }
    },
    digest = "42c7a1a02456",
    install = "npm svelte-check@4.7.8",
    version = "4.7.8"
  } }
