-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pyrefly", "check", "--output-format", "json", "<project>/sample.py" },
          code = 1,
          stderr = " INFO 1 error\nNo `pyrefly.toml` found — using preset `basic`.\nRun `pyrefly init` to continue setting up Pyrefly.\nDocs: https://pyrefly.org/en/docs/installation/\n",
          stdout = '{\n  "errors": [\n    {\n      "line": 1,\n      "column": 14,\n      "stop_line": 1,\n      "stop_column": 21,\n      "path": "sample.py",\n      "code": -2,\n      "name": "unknown-name",\n      "description": "Could not find name `missing`",\n      "concise_description": "Could not find name `missing`",\n      "severity": "error"\n    }\n  ]\n}'
        } }
    },
    digest = "5fdf4d59cd57",
    install = "pypi pyrefly==1.4.1",
    version = "1.4.1"
  } }
