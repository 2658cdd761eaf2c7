return {
  install = { debian = { "shellcheck" }, suite = "bookworm", links = { sh = "/bin/sh" } },
  version = { "shellcheck", "--version" },
  file = "sample.sh",
  override = {
    positions = { unit = "codepoint" },
    condition = function(_, ctx)
      vim.bo[ctx.buf].makeprg, vim.bo[ctx.buf].errorformat = "shellcheck -f gcc %:p", "%f:%l:%c: %t%*[a-z]: %m [SC%n]"
      return true
    end,
  },
  input = '#!/bin/sh\necho "яя😀" $1\n',
  findings = { { line = 2, code = 2086, text = "$1", severity = "INFO" } },
  not_compared = "It runs whatever 'makeprg' names, and has no command of its own.",
}
