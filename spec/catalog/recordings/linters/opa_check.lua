-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/opa", "check", "--strict", "--format", "json", "<project>/sample.rego" },
          code = 1,
          stderr = '{\n  "errors": [\n    {\n      "message": "assigned var spare unused",\n      "code": "rego_compile_error",\n      "location": {\n        "file": "<project>/sample.rego",\n        "row": 3,\n        "col": 26\n      }\n    }\n  ]\n}\n'
        } }
    },
    digest = "b9d1e73ecb96",
    install = "conda opa==1.17.0",
    version = "1.17.0"
  } }
