-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/biome", "--version" },
          code = 0,
          cwd = "<bin>",
          stdout = "Version: 1.9.4\n\n"
        }, {
          argv = { "<bin>/biome", "check", "--write", "--formatter-enabled=false", "--linter-enabled=false", "--organize-imports-enabled=true", "--stdin-file-path", "<project>/sample.js" },
          code = 0,
          stdin = 'import b from "b";\nimport a from "a";\n\nlet c=a(b,"яя😀")\n',
          stdout = 'import a from "a";\nimport b from "b";\n\nlet c=a(b,"яя😀")\n'
        }, {
          argv = { "<bin>/biome", "check", "--write", "--formatter-enabled=false", "--linter-enabled=false", "--organize-imports-enabled=true", "<project>/preen.001001001.sample.js" },
          code = 0,
          stdout = "Checked 1 file in 973µs. Fixed 1 file.\n",
          wrote = {
            ["<project>/preen.001001001.sample.js"] = 'import a from "a";\nimport b from "b";\n\nlet c=a(b,"яя😀")\n'
          }
        } }
    },
    digest = "ff3706e81ad4",
    install = "npm @biomejs/biome@1.9.4",
    version = "1.9.4"
  }, {
    calls = {
      format = { {
          argv = { "<bin>/biome", "--version" },
          code = 0,
          cwd = "<bin>",
          stdout = "Version: 2.6.9\n\n"
        }, {
          argv = { "<bin>/biome", "check", "--write", "--formatter-enabled=false", "--linter-enabled=false", "--assist-enabled=true", "--stdin-file-path", "<project>/sample.js" },
          code = 0,
          stdin = 'import b from "b";\nimport a from "a";\n\nlet c=a(b,"яя😀")\n',
          stdout = 'import a from "a";\nimport b from "b";\n\nlet c=a(b,"яя😀")\n'
        }, {
          argv = { "<bin>/biome", "check", "--write", "--formatter-enabled=false", "--linter-enabled=false", "--assist-enabled=true", "<project>/preen.001001001.sample.js" },
          code = 0,
          stderr = "Checked 1 file in 5ms. Fixed 1 file.\n",
          wrote = {
            ["<project>/preen.001001001.sample.js"] = 'import a from "a";\nimport b from "b";\n\nlet c=a(b,"яя😀")\n'
          }
        } }
    },
    digest = "777e2ac82c3f",
    install = "npm @biomejs/biome@2.6.9",
    version = "2.6.9"
  } }
