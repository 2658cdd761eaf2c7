-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/rubocop", "--server", "-a", "-f", "quiet", "--force-exclusion", "--stderr", "--stdin", "<project>/sample.rb" },
          code = 1,
          stderr = "RuboCop server starting on 127.0.0.1:43219.\n",
          stdin = "a=['яя😀',1]\nputs( a )\n",
          stdout = "a = ['яя😀', 1]\nputs(a)\n"
        } }
    },
    digest = "941a6fb0c814",
    install = "forky rubocop",
    version = "1.91.0"
  } }
