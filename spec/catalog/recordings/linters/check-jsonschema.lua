-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/check-jsonschema", "--builtin-schema", "vendor.github-actions", "--output-format", "json", "--default-filetype", "yaml", "-" },
          code = 1,
          stdin = "name: яя😀\ndescription: Greets\ninputs:\n  who:\n    description: A name\n    required: maybe\nruns: { using: node24, main: index.js }\n",
          stdout = "{\n  \"status\": \"fail\",\n  \"errors\": [\n    {\n      \"filename\": \"-\",\n      \"path\": \"$.inputs.who.required\",\n      \"message\": \"'maybe' is not of type 'boolean'\",\n      \"has_sub_errors\": false\n    }\n  ],\n  \"parse_errors\": []\n}\n"
        } }
    },
    digest = "6342addc3cfa",
    install = "pypi check-jsonschema==0.39.0",
    version = "0.39.0"
  } }
