-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/cedar", "format" },
          code = 0,
          stdin = 'permit(principal,action,resource)when{resource.name=="яя😀"};\n',
          stdout = 'permit (principal, action, resource)\nwhen { resource.name == "яя😀" };\n'
        } }
    },
    digest = "1bd4813a530c",
    install = "crates cedar-policy-cli@4.14.1",
    version = "4.14.1"
  } }
