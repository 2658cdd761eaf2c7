-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/secretlint", "--format", "json", "--stdinFileName=<project>/sample.txt" },
          code = 1,
          stdin = "first\nяя😀 hidden-12 here\n",
          stdout = '[{"filePath":"<project>/sample.txt","sourceContent":"first\\nяя😀 hidden-12 here\\n","sourceContentType":"text","messages":[{"message":"found matching *****: *********","range":[11,20],"type":"message","ruleId":"@secretlint/secretlint-rule-pattern","loc":{"start":{"line":2,"column":5},"end":{"line":2,"column":14}},"severity":"error","messageId":"PATTERN","data":{"PATTERN_NAME":"*****","CREDENTIAL":"*********"}}]}]\n'
        } }
    },
    digest = "f407f82dd36b",
    install = "npm secretlint@11.2.5",
    version = "11.2.5"
  } }
