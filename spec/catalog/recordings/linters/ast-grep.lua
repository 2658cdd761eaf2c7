-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/ast-grep", "scan", "--json=compact", "<project>/sample.js" },
          code = 0,
          stdout = '[{"text":"log(1)","range":{"byteOffset":{"start":23,"end":29},"start":{"line":1,"column":9},"end":{"line":1,"column":15}},"file":"<project>/sample.js","lines":"f(\\"яя😀\\", log(1));","charCount":{"leading":9,"trailing":2},"replacement":"trace(1)","replacementOffsets":{"start":23,"end":29},"language":"JavaScript","metaVariables":{"single":{"A":{"text":"1","range":{"byteOffset":{"start":27,"end":28},"start":{"line":1,"column":13},"end":{"line":1,"column":14}}}},"multi":{},"transformed":{}},"ruleId":"no-log","severity":"warning","note":null,"message":"No logs","labels":[{"text":"log(1)","range":{"byteOffset":{"start":23,"end":29},"start":{"line":1,"column":9},"end":{"line":1,"column":15}},"style":"primary"}]}]\n'
        } }
    },
    digest = "abc1e8fdb896",
    install = "npm @ast-grep/cli@0.51.1",
    version = "0.51.1"
  } }
