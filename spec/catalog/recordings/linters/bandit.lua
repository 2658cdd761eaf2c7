-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/bandit", "-f", "custom", "--msg-template", "{line}:{col}:{severity}:{test_id} {msg}", "sample.py" },
          code = 1,
          stderr = "[main]\tINFO\tprofile include tests: None\n[main]\tINFO\tprofile exclude tests: None\n[main]\tINFO\tcli include tests: None\n[main]\tINFO\tcli exclude tests: None\n[main]\tINFO\trunning on Python 3.14.8\n",
          stdout = "2:19:MEDIUM:B307 Use of possibly insecure function - consider using safer ast.literal_eval.\n"
        } }
    },
    digest = "719844a1e0bd",
    install = "forky python3-bandit",
    version = "1.9.4"
  } }
