local t = require("spec.support")
local tools = require("spec.support.tools")
local actions = require("spec.support.actions")

local ESLINT = {
  file = "a.js",
  files = { ["eslint.config.js"] = 'module.exports = [{ rules: { "no-extra-semi": 1 } }];\n' },
  text = 'f("яя😀");;\ng("яя😀");;\n',
  one = 'f("яя😀");;\ng("яя😀");\n',
  all = 'f("яя😀");\ng("яя😀");\n',
  line = 'f("яя😀");;\n// eslint-disable-next-line no-extra-semi\ng("яя😀");;\n',
}

--- Each text has two findings, the second on its last line. The rest is the text after each action there.
local CASES = {
  eslint = ESLINT,
  eslint_d = ESLINT,
  ruff = {
    file = "a.py",
    files = { ["ruff.toml"] = 'lint.select = ["F"]\n' },
    text = 'print("яя😀", f"a")\r\nprint("яя😀", f"b")\r\n',
    one = 'print("яя😀", f"a")\nprint("яя😀", "b")\n',
    all = 'print("яя😀", "a")\nprint("яя😀", "b")\n',
    line = 'print("яя😀", f"a")\nprint("яя😀", f"b")  # noqa: F541\n',
  },
  shellcheck = {
    file = "a.sh",
    text = '#!/bin/sh\n\techo "яя😀" $1\n\techo \\\n\t\t"яя😀" $2\n',
    one = '#!/bin/sh\n\techo "яя😀" $1\n\techo \\\n\t\t"яя😀" "$2"\n',
    all = '#!/bin/sh\n\techo "яя😀" "$1"\n\techo \\\n\t\t"яя😀" "$2"\n',
    line = '#!/bin/sh\n\techo "яя😀" $1\n\t# shellcheck disable=SC2086\n\techo \\\n\t\t"яя😀" $2\n',
  },
  stylelint = {
    file = "a.css",
    files = { [".stylelintrc.json"] = '{ "rules": { "length-zero-no-unit": true } }' },
    text = 'a { content: "яя😀"; top: 0px }\nb { content: "яя😀"; top: 0em }\n',
    one = 'a { content: "яя😀"; top: 0px }\nb { content: "яя😀"; top: 0 }\n',
    all = 'a { content: "яя😀"; top: 0 }\nb { content: "яя😀"; top: 0 }\n',
    line = 'a { content: "яя😀"; top: 0px }\n/* stylelint-disable-next-line length-zero-no-unit */\nb { content: "яя😀"; top: 0em }\n',
  },
  markdownlint = {
    file = "a.md",
    text = "# T\n\nяя😀 http://a.example\n\nяя😀 http://b.example\n",
    one = "# T\n\nяя😀 http://a.example\n\nяя😀 <http://b.example>\n",
    all = "# T\n\nяя😀 <http://a.example>\n\nяя😀 <http://b.example>\n",
    line = "# T\n\nяя😀 http://a.example\n\n<!-- markdownlint-disable-next-line MD034 -->\nяя😀 http://b.example\n",
  },
  codespell = {
    file = "a.txt",
    text = "яя😀 recieve\nяя😀 Recieve\n",
    one = "яя😀 recieve\nяя😀 Receive\n",
    all = "яя😀 receive\nяя😀 Receive\n",
  },
}

describe("a linter's fixes", function()
  local preen
  before_each(function()
    t.reset()
    preen = require("preen")
    preen.setup({ trust = false })
  end)

  local function undo()
    vim.cmd("silent undo")
    t.settled()
  end

  for name, case in vim.spairs(CASES) do
    it("are code actions, from " .. name, function()
      tools.use(name)
      local _, _, folder = t.open(case.file, case.text, case.files)
      finally(function()
        if name == "eslint_d" then
          vim.system({ name, "stop" }, { cwd = folder }):wait()
        end
      end)
      if name == "eslint_d" then
        vim.system({ name, "start" }, { cwd = folder }):wait()
        tools.wait_for_eslint_d(folder)
      end
      assert.equal(2, #t.lint(name))
      vim.cmd("normal! G")
      local titles, pick = actions.menu()
      assert.equal(case.line and 4 or 2, #titles)
      for _, step in ipairs({
        { "^" .. name, case.one, 1 },
        { "all safe", case.all, 0 },
        case.line and { "on this line", case.line, 1 },
      }) do
        pick(step[1])
        assert.same({ step[2], step[3] }, { t.text(), #t.settled() })
        undo()
      end
      if case.line then
        pick("in this file$")
        assert.same({}, t.settled())
      end
      assert.equal("", t.noticed())
    end)
  end

  it("come from SARIF", function()
    tools.use("ruff")
    local args = { "check", "--no-cache", "--select=F", "--output-format=sarif", "--stdin-filename", "$FILENAME", "-" }
    preen.linters.mine = {
      command = "ruff",
      args = args,
      positions = { unit = "codepoint" },
      parser = require("preen.parser").from_sarif(),
    }
    t.open("a.py", 'print("яя😀", f"a")\n')
    t.lint("mine")
    actions.pick("F541")
    assert.equal('print("яя😀", "a")\n', t.text())
  end)

  describe("from shellcheck", function()
    local function lint(text)
      tools.use("shellcheck")
      preen.linters_by_ft.sh = { "shellcheck" }
      t.open("a.sh", "#!/bin/sh\n" .. text)
      vim.cmd("2")
      t.lint()
    end

    it("follow their text, and are not offered once it has changed", function()
      lint("echo $1\necho $2\n")
      vim.api.nvim_buf_set_lines(0, 1, -1, true, { "echo $3", "", "printf %s $2" })
      vim.cmd("2")
      assert.same({}, (actions.menu()))
      vim.cmd("4")
      actions.pick("^shellcheck")
      assert.equal('#!/bin/sh\necho $3\n\nprintf %s "$2"\n', t.text())
    end)

    it("are refused if the buffer changes while the menu is open", function()
      lint("echo $1\n")
      local _, pick = actions.menu()
      vim.fn.setline(2, "typed")
      pick("^shellcheck")
      assert.equal("#!/bin/sh\ntyped\n", t.text())
      assert.matches("the buffer changed", t.noticed())
    end)

    it("are applied by :Preen fix", function()
      lint("echo $1 $2\necho $3\necho $4\necho $5 $none\n")
      vim.cmd("normal! $")
      vim.cmd("Preen fix here")
      vim.cmd("3Preen fix")
      vim.cmd("normal! G0")
      vim.cmd("Preen fix ignore-line")
      vim.cmd("normal! G$")
      vim.cmd("Preen fix ignore-line")
      assert.equal(
        '#!/bin/sh\necho $1 "$2"\necho "$3"\necho $4\n# shellcheck disable=SC2154,SC2086\necho $5 $none\n',
        t.text()
      )
      vim.cmd("Preen fix")
      assert.same({}, t.settled())
    end)

    it("add no comment inside a here-document", function()
      lint("cat <<END\n$none\nEND\n")
      vim.cmd("3")
      vim.cmd("Preen fix ignore-line")
      assert.equal("#!/bin/sh\ncat <<END\n$none\nEND\n", t.text())
      assert.matches("does not switch SC2154 off", t.noticed())
    end)

    it("start the server only where there is something to offer, and not if it is off", function()
      lint("echo fine\n")
      assert.same({}, vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }))
      lint("echo $1\n")
      assert.is_false(actions.client().server_capabilities.hoverProvider)
      preen.setup({ server = false })
      t.lint()
      assert.same({}, vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }))
    end)
  end)

  it("that overlap are never both applied, nor is an unsafe one", function()
    local function fix(column, end_column, replacement, safe)
      local edit = { line = 1, column = column, end_column = end_column, replacement = replacement }
      return { line = 1, column = column, message = "m", fixes = { { safe = safe, edits = { edit } } } }
    end
    preen.linters_by_ft.text = { "a", "b" }
    preen.linters.a = {
      lint = function()
        return { fix(1, 4, "ONE", true), fix(9, 14, "unsafe", false) }
      end,
    }
    preen.linters.b = {
      lint = function()
        return { fix(3, 6, "overlap", true), fix(7, 8, "O", true) }
      end,
    }
    t.open("a.txt", "one two three\n")
    vim.cmd("Preen fix")
    assert.same({ "ONE twO three" }, t.lines())
  end)
end)
