-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/check-jsonschema", "--builtin-schema", "vendor.dependabot", "--output-format", "json", "--default-filetype", "yaml", "-" },
          code = 1,
          stdin = "# яя😀\nversion: 2\nupdates:\n- package-ecosystem: npm\n  directory: /\n  schedule:\n    interval: daily\n- package-ecosystem: pip\n  directory: /\n  schedule:\n    interval: sometimes\n",
          stdout = "{\n  \"status\": \"fail\",\n  \"errors\": [\n    {\n      \"filename\": \"-\",\n      \"path\": \"$.updates[1].schedule.interval\",\n      \"message\": \"'sometimes' is not one of ['daily', 'weekly', 'monthly', 'quarterly', 'semiannually', 'yearly', 'cron']\",\n      \"has_sub_errors\": false\n    },\n    {\n      \"filename\": \"-\",\n      \"path\": \"$.updates[1].schedule.interval\",\n      \"message\": \"'sometimes' is not one of ['daily', 'weekly', 'monthly', 'quarterly', 'semiannually', 'yearly', 'cron']\",\n      \"has_sub_errors\": false\n    }\n  ],\n  \"parse_errors\": []\n}\n"
        } }
    },
    digest = "13f84277d46f",
    install = "pypi check-jsonschema==0.39.0",
    version = "0.39.0"
  } }
