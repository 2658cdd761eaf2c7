local t = require("spec.support")

describe("nvim-lint", function()
  local lint

  --- Runs a built-in with a program that only records its arguments and its input.
  local function call_of(name)
    local record = t.project({}) .. "/record"
    lint.linters[name].cmd = t.script(('{ echo "$@"; cat; } > %s'):format(record))
    vim.cmd("silent write")
    lint.try_lint(name)
    t.settled()
    return t.read(record)
  end

  before_each(function()
    t.reset()
    require("preen")
    lint = require("lint")
  end)

  for name, case in pairs({
    checkstyle = { "config_file", "team.xml", "-c team.xml" },
    pmd = { "rulesets", "team.xml", "--rulesets team.xml" },
    fennel = { "globals", { "vim", "love" }, "--globals vim,love" },
  }) do
    it(("takes %s of %s"):format(case[1], name), function()
      t.open("a.txt", "a\n")
      require("lint.linters." .. name)[case[1]] = case[2]
      assert.matches(case[3], call_of(name), 1, true)
    end)
  end

  it("gives a config's own args the input that they are written for", function()
    t.open("a.txt", "text\n")
    lint.linters.golangcilint.args = { "run", "./..." }
    lint.linters.zsh.args = { "--no-exec", "/dev/stdin" }
    assert.same({ "run ./...\n", "--no-exec /dev/stdin\ntext\n" }, { call_of("golangcilint"), call_of("zsh") })
  end)

  it("has a cmd that can be called, and finds a folder", function()
    local _, _, folder = t.open("src/a.js", "a\n", { ["node_modules/.bin/eslint"] = "#!/bin/sh" })
    assert.equal(folder .. "/node_modules/.bin/eslint", lint.linters.eslint.cmd())
    assert.equal(folder .. "/node_modules/", require("lint.util").find_nearest_directory("node_modules"))
  end)

  it("has a cmd that executable() and exepath() take, also in a copy, and no other function", function()
    local _, _, folder = t.open("src/a.js", "a\n", { ["node_modules/.bin/eslint"] = "#!/bin/sh" })
    local copy = vim.tbl_deep_extend("force", lint.linters.eslint, { condition = true })
    assert.equal(1, vim.fn.executable(copy.cmd))
    assert.equal(folder .. "/node_modules/.bin/eslint", vim.fn.exepath(lint.linters.eslint.cmd))
    assert.same({ 0, 1 }, { vim.fn.executable(lint.linters.tlint.cmd), vim.fn.executable("sh") })
    assert.has_error(function()
      vim.fn.executable(function()
        return "sh"
      end)
    end)
  end)

  it("uses a replaced resolver and a replaced lint", function()
    t.open("a.txt", "a\n")
    local given = {}
    lint._resolve_linter_by_ft = function()
      return { "yamllint", "mypy" }
    end
    lint.lint = function(linter)
      table.insert(given, linter.name)
    end
    lint.try_lint(nil, { filter = "stdin" })
    assert.same({ "yamllint" }, given)
  end)
end)
