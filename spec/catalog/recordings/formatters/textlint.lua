-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/textlint", "--fix", "--dry-run", "--format", "json", "--stdin", "--stdin-filename", "<project>/sample.md" },
          code = 0,
          stdin = "яя😀 with Javascript here\n",
          stdout = '[{"filePath":"<project>/sample.md","output":"яя😀 with JavaScript here\\n","messages":[{"type":"lint","ruleId":"terminology","message":"Incorrect term: “Javascript”, use “JavaScript” instead","index":10,"line":1,"column":11,"range":[10,11],"loc":{"start":{"line":1,"column":11},"end":{"line":1,"column":12}},"severity":2,"fix":{"range":[10,20],"text":"JavaScript"}}],"applyingMessages":[{"type":"lint","ruleId":"terminology","message":"Incorrect term: “Javascript”, use “JavaScript” instead","index":10,"line":1,"column":11,"range":[10,11],"loc":{"start":{"line":1,"column":11},"end":{"line":1,"column":12}},"severity":2,"fix":{"range":[10,20],"text":"Javascript"}}],"remainingMessages":[]}]\n'
        } }
    },
    digest = "c9e6936da3b6",
    install = "npm textlint@15.8.0",
    version = "15.8.0"
  } }
