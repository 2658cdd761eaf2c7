-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/typos", "--write-changes", "--no-check-filenames", "--force-exclude", "<project>/.preen.001001001.sample.txt" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.txt"] = "яя😀 the end\n"
          }
        } }
    },
    digest = "708f690b89fc",
    install = "pypi typos==1.52.0",
    version = "1.52.0"
  } }
