-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cfn-lint", "--format", "parseable", "--template", "<project>/template.yaml" },
          code = 2,
          stdout = "<project>/template.yaml:1:1:1:38:E1001:'Resources' is a required property\n<project>/template.yaml:1:23:1:32:E1001:Additional properties are not allowed ('Resourcez' was unexpected. Did you mean 'Resources'?)\n"
        } }
    },
    digest = "c7be76347656",
    install = "pypi cfn-lint==1.58.0",
    version = "1.58.0"
  } }
