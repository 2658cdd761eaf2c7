-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mh_style", "--fix", "<project>/.preen.001001001.sample.m" },
          code = 1,
          stdout = "<project>/.preen.001001001.sample.m: warning: encoding error for cp1252, assuming utf-8 instead\n<project>/.preen.001001001.sample.m: style: violates naming scheme for scripts [naming_scripts]\nIn <project>/.preen.001001001.sample.m, line 2\n| x={'яя😀',1};\n|  ^ style: = must be preceeded by whitespace [fixed] [whitespace_assignment]\nIn <project>/.preen.001001001.sample.m, line 2\n| x={'яя😀',1};\n|     ^^^ style: non-ascii character in source [unicode]\nIn <project>/.preen.001001001.sample.m, line 2\n| x={'яя😀',1};\n|         ^ style: comma cannot be preceeded by whitespace and must be followed by whitespace [fixed] [whitespace_comma]\nMISS_HIT Style Summary: 1 file(s) analysed, 4 style issue(s), 1 warning(s)\n",
          wrote = {
            ["<project>/.preen.001001001.sample.m"] = "% (c) Copyright 2020 Someone\nx = {'яя😀', 1};\n"
          }
        } }
    },
    digest = "78f3f7625ac7",
    install = "pypi miss-hit==0.9.44",
    version = "0.9.44"
  } }
