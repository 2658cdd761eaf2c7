-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/revive", "-formatter", "json", "sample.go" },
          code = 0,
          stdout = "[{\"Severity\":\"warning\",\"Failure\":\"should have a package comment\",\"RuleName\":\"package-comments\",\"Category\":\"comments\",\"Position\":{\"Start\":{\"Filename\":\"sample.go\",\"Offset\":0,\"Line\":1,\"Column\":1},\"End\":{\"Filename\":\"sample.go\",\"Offset\":12,\"Line\":1,\"Column\":13}},\"Confidence\":1,\"ReplacementLine\":\"\"},{\"Severity\":\"warning\",\"Failure\":\"don't use underscores in Go names; var bad_name should be badName\",\"RuleName\":\"var-naming\",\"Category\":\"naming\",\"Position\":{\"Start\":{\"Filename\":\"sample.go\",\"Offset\":33,\"Line\":3,\"Column\":20},\"End\":{\"Filename\":\"sample.go\",\"Offset\":41,\"Line\":3,\"Column\":28}},\"Confidence\":0.9,\"ReplacementLine\":\"\"}]\n"
        } }
    },
    digest = "50fa7d5e27ff",
    install = "go github.com/mgechev/revive@v1.17.1",
    version = "1.17.1"
  } }
