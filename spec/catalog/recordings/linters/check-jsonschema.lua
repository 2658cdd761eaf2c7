-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/check-jsonschema", "--builtin-schema", "vendor.gitlab-ci", "--data-transform", "gitlab-ci", "--regex-variant", "nonunicode", "--output-format", "json", "--default-filetype", "yaml", "-" },
          code = 1,
          stdin = "build:\n  script: echo яя😀\n  interruptible: maybe\n",
          stdout = "{\n  \"status\": \"fail\",\n  \"errors\": [\n    {\n      \"filename\": \"-\",\n      \"path\": \"$.build.interruptible\",\n      \"message\": \"'maybe' is not of type 'boolean'\",\n      \"has_sub_errors\": false\n    }\n  ],\n  \"parse_errors\": []\n}\n"
        } }
    },
    digest = "10c2ac347b61",
    install = "pypi check-jsonschema==0.39.0",
    version = "0.39.0"
  } }
