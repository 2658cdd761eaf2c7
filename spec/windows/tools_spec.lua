local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

local ESLINT_CONFIG = 'module.exports = [{ rules: { "no-extra-semi": 1 } }];\n'

describe("on Windows,", function()
  local preen
  before_each(function()
    preen = w.start({
      formatters_by_ft = { python = { "ruff_format" }, javascript = { "prettier" } },
      format_on_save = { timeout_ms = 120000 },
      trust = false,
    })
  end)

  local function saved(path)
    vim.cmd("silent write")
    assert.equal("", t.noticed())
    return t.read(path)
  end

  for _, name in ipairs(w.NAMES) do
    describe(("in a folder and a file named %s,"):format(name), function()
      local function open(extension, text, config_name, config)
        return w.open(("%s/%s.%s"):format(name, name, extension), text, { [name .. "/" .. config_name] = config })
      end

      it("ruff.exe formats on save, with the folder's config", function()
        local path = open("py", 'x="я"\n', "ruff.toml", 'format.quote-style = "single"\n')
        assert.equal("x = 'я'\n", saved(path))
      end)

      it("ruff.exe lints", function()
        open("py", 'x = "я😀"; import os\n', "ruff.toml", 'lint.select = ["F"]\n')
        assert.same({ "os" }, vim.tbl_map(t.underlined, t.lint("ruff")))
      end)

      it("prettier's npm shim formats on save, with the folder's config", function()
        local path = open("js", 'x="я"\n', ".prettierrc", '{ "singleQuote": true }\n')
        assert.equal("x = 'я';\n", saved(path))
      end)

      it("eslint's npm shim lints", function()
        open("js", 'f("я😀");;\n', "eslint.config.js", ESLINT_CONFIG)
        assert.same({ { ";" }, "" }, { vim.tbl_map(t.underlined, t.lint("eslint")), t.noticed() })
      end)

      it("a temporary copy is formatted and removed", function()
        local path = open("py", "x=1\n", "ruff.toml", "")
        local definition = { command = "ruff", args = { "format", "--no-cache", "$FILENAME" }, stdin = false }
        assert.same({ { did_edit = true }, "x = 1\n" }, { t.format_with(definition), t.text() })
        assert.equal(2, #t.files_in(vim.fs.dirname(path)))
      end)
    end)
  end

  describe("a file with CRLF", function()
    it("keeps it through ruff.exe", function()
      assert.equal("x = 1\r\ny = 2\r\n", saved(w.open("a.py", "x=1\r\ny=2\r\n")))
    end)

    it("keeps it through prettier, which prints LF", function()
      assert.equal("x = 1;\r\ny = 2;\r\n", saved(w.open("a.js", "x=1\r\ny=2\r\n")))
    end)

    it("keeps its byte-order mark", function()
      assert.equal("\239\187\191x = 1\r\n", saved(w.open("a.py", "\239\187\191x=1\r\n")))
    end)

    it("is formatted in a range", function()
      w.open("a.js", "x=1\r\ny=2\r\nz=3\r\n")
      t.format({ range = { start = { 2, 0 }, ["end"] = { 2, 2 } } })
      assert.same({ "x=1", "y = 2;", "z=3" }, t.lines())
    end)

    it("gets a fix that eslint places by offset", function()
      w.open("a.js", 'f("я");\r\ng("я");\r\nh("я");;\r\n', { ["eslint.config.js"] = ESLINT_CONFIG })
      t.lint("eslint")
      vim.cmd("Preen fix")
      t.wait(function()
        return vim.bo.modified
      end)
      assert.same({ 'f("я");', 'g("я");', 'h("я");' }, t.lines())
    end)
  end)

  it("a file with LF gets no CR from a tool that prints CRLF", function()
    assert.equal(
      "x = 1;\ny = 2;\n",
      saved(w.open("a.js", "x=1\ny=2\n", { [".prettierrc"] = '{ "endOfLine": "crlf" }' }))
    )
  end)

  it("a failure is told in the tool's words, and the text stays", function()
    w.open("a.js", "x = = 1\n")
    assert.matches("^prettier failed: .-a%.js: SyntaxError[^\r]*$", t.format().err)
    assert.same({ "x = = 1" }, t.lines())
  end)

  it("format_after_save writes again", function()
    preen.setup({ format_on_save = false, format_after_save = true })
    local path = w.open("a.py", "x=1\r\n")
    vim.cmd("silent write")
    t.wait(function()
      return t.read(path) == "x = 1\r\n" and not vim.bo.modified
    end)
    assert.equal("", t.noticed())
  end)

  it("format_ahead leaves the save nothing to run", function()
    preen.setup({ format_ahead = true })
    local path = w.open("a.py", "x=1\n")
    local function runs()
      return #require("preen.report.history").recentRuns
    end
    vim.fn.setline(1, "y=2")
    vim.api.nvim_exec_autocmds("TextChanged", {})
    t.wait(function()
      return runs() == 1
    end)
    assert.same({ "y = 2\n", 1 }, { saved(path), runs() })
  end)

  it("a code block is formatted", function()
    w.open("a.md", "# T\r\n\r\n```python\r\nx=1\r\n```\r\n")
    t.format({ formatters = { "injected" } })
    assert.equal("x = 1", t.lines()[4])
  end)

  it("auto chooses by the project's files", function()
    preen = w.start({ auto = true, trust = false })
    w.open("src/a.py", "x=1\n", { ["ruff.toml"] = "" })
    t.format()
    assert.same({ "x = 1" }, t.lines())
  end)

  it("a tool runs with clear_env", function()
    w.open("a.js", "x=1\n")
    preen.formatters.prettier = { clear_env = true }
    assert.same({ { did_edit = true }, { "x = 1;" } }, { t.format(), t.lines() })
  end)

  it("the info window and :checkhealth name the program", function()
    w.open("a.py", "x=1\n")
    vim.cmd("Preen info")
    assert.matches("ruff_format  ready\n[^\n]*ruff%.exe\n", t.text())
    vim.cmd("close | silent checkhealth preen")
    assert.matches("OK ruff_format: [^\n]*ruff%.exe", t.text())
  end)
end)
