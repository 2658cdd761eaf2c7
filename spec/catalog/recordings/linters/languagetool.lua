-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/languagetool", "--autoDetect", "--json", "<project>/sample.txt" },
          code = 0,
          stderr = "Working on <project>/sample.txt...\nUsing English for file <project>/sample.txt\n",
          stdout = "WARN  o.l.l.i.DefaultLanguageIdentifier fastText not configured - language detection performance will be degraded. See https://dev.languagetool.org/http-server#starting-from-command-line for instructions.\n{\"software\":{\"name\":\"LanguageTool\",\"version\":\"6.8\",\"buildDate\":\"2026-05-05 16:34:58 +0200\",\"apiVersion\":1,\"premium\":false,\"status\":\"\"},\"warnings\":{\"incompleteResults\":false},\"language\":{\"name\":\"English\",\"code\":\"en\",\"detectedLanguage\":{\"name\":\"English\",\"code\":\"en\",\"confidence\":1.0,\"source\":null}},\"matches\":[{\"message\":\"Use \\\"an\\\" instead of 'a' if the following word starts with a vowel sound, e.g. 'an article', 'an hour'.\",\"shortMessage\":\"Wrong article\",\"replacements\":[{\"value\":\"an\"}],\"offset\":54,\"length\":1,\"context\":{\"text\":\"...he first line of the text. Then яя😀 she ate a apple. \",\"offset\":48,\"length\":1},\"sentence\":\"Then яя😀 she ate a apple.\",\"type\":{\"typeName\":\"Other\"},\"rule\":{\"id\":\"EN_A_VS_AN\",\"description\":\"Use of 'a' vs. 'an'\",\"issueType\":\"misspelling\",\"urls\":[{\"value\":\"https://languagetool.org/insights/post/indefinite-articles/\"}],\"category\":{\"id\":\"MISC\",\"name\":\"Miscellaneous\"}},\"ignoreForIncompleteSentence\":false,\"contextForSureMatch\":1}],\"sentenceRanges\":[],\"extendedSentenceRanges\":[]}"
        } }
    },
    digest = "99587c2f65b6",
    install = "maven org.languagetool:languagetool-commandline:6.8",
    version = "6.8"
  } }
