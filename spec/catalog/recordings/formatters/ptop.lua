-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ptop", "<project>/.preen.001001001.sample.pas", "<project>/.preen.001001001.sample.pas" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.pas"] = "\nProgram a;\nBegin\n  writeln('яя😀');\nEnd.\n"
          }
        } }
    },
    digest = "d59ce834bd44",
    install = "forky fp-utils-3.2.2",
    version = "3.2.2"
  } }
