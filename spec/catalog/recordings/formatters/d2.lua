-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/d2", "fmt", "<project>/.preen.001001001.sample.d2" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.d2"] = "a -> b: яя😀\n"
          }
        } }
    },
    digest = "11adca552117",
    install = "conda d2==0.7.1",
    version = "0.7.1"
  } }
