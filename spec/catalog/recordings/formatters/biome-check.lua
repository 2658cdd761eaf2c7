-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/biome", "check", "--write", "--stdin-file-path", "<project>/sample.js" },
          code = 0,
          stdin = "let a='яя😀'\nalert(a)\n",
          stdout = 'const a = "яя😀";\nalert(a);\n'
        }, {
          argv = { "<bin>/biome", "check", "--write", "<project>/preen.001001001.sample.js" },
          code = 0,
          stdout = "Checked 1 file in 7ms. Fixed 1 file.\n",
          wrote = {
            ["<project>/preen.001001001.sample.js"] = 'const a = "яя😀";\nalert(a);\n'
          }
        } }
    },
    digest = "3b8f9d2f8393",
    install = "npm @biomejs/biome@1.9.4",
    version = "1.9.4"
  }, {
    calls = {
      format = { {
          argv = { "<bin>/biome", "check", "--write", "--stdin-file-path", "<project>/sample.js" },
          code = 0,
          stdin = "let a='яя😀'\nalert(a)\n",
          stdout = 'const a = "яя😀";\nalert(a);\n'
        }, {
          argv = { "<bin>/biome", "check", "--write", "<project>/preen.001001001.sample.js" },
          code = 0,
          stderr = "Checked 1 file in 3ms. Fixed 1 file.\n",
          wrote = {
            ["<project>/preen.001001001.sample.js"] = 'const a = "яя😀";\nalert(a);\n'
          }
        } }
    },
    digest = "d130fdacf58d",
    install = "npm @biomejs/biome@2.6.9",
    version = "2.6.9"
  } }
