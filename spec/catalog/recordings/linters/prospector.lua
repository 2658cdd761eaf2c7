-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/prospector", "--output-format", "json", "--messages-only", "--absolute-paths", "<project>/sample.py" },
          code = 1,
          stdout = "{\n  \"messages\": [\n    {\n      \"source\": \"pylint\",\n      \"code\": \"undefined-variable\",\n      \"location\": {\n        \"path\": \"<project>/sample.py\",\n        \"module\": \"sample\",\n        \"function\": null,\n        \"line\": 1,\n        \"character\": 18,\n        \"lineEnd\": 1,\n        \"characterEnd\": 25\n      },\n      \"message\": \"Undefined variable 'missing'\",\n      \"isFixable\": false,\n      \"docUrl\": \"https://pylint.readthedocs.io/en/latest/user_guide/messages/error/undefined-variable.html\"\n    }\n  ]\n}\n"
        } }
    },
    digest = "161f9e9c193e",
    install = "pypi prospector==1.20.0",
    version = "1.20.0"
  } }
