-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/terragrunt", "hcl", "fmt", "--file", "<project>/.preen.001001001.terragrunt.hcl" },
          code = 0,
          stderr = "\27[0;90m12:49:36.562\27[0m \27[0;32mINFO  \27[0m <project>/.preen.001001001.terragrunt.hcl was updated\n",
          wrote = {
            ["<project>/.preen.001001001.terragrunt.hcl"] = 'inputs = {\n  a = "яя😀"\n}\n'
          }
        } }
    },
    digest = "d89ec528a4f6",
    install = "conda terragrunt==1.0.6",
    version = "1.0.6"
  } }
