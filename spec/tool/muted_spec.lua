local t = require("spec.support")

-- Each obeys `report = FILE` in the config of the folder in which it runs.
local REPORT = 'file=$(sed -n "s/^report = //p" tool.conf); [ -z "$file" ] || echo written > "$file"\n'
local FORMAT = REPORT .. 'cat; grep -c . tool.conf; echo "$*" | sed "s,$PWD,.,"'
local LINT = REPORT .. 'for word; do [ "$word" = --flag ] || echo "$word:1:found"; done'
local NOISY = "width = 2\nreport = out.txt\n"

describe("a muted setting", function()
  local folder

  local function tool(config, fields)
    folder = t.project({ ["tool.conf"] = config, ["src/a.txt"] = "a\n", ["src/b.txt"] = "b\n" })
    t.edit(folder .. "/src/a.txt")
    return vim.tbl_extend("force", {
      args = { "--flag", "$FILENAME" },
      root_markers = { "tool.conf" },
      muted_settings = {
        { file = "tool.conf", pattern = "report = %S+", replacement = "", without_args = { "--flag" } },
      },
    }, fields)
  end

  local function linter(fields)
    local parser = require("preen.parser").from_pattern("^(.-):(%d+):(.+)$", { "file", "line", "message" })
    require("preen").linters.mine =
      tool(NOISY, vim.tbl_extend("force", { command = t.script(LINT), parser = parser }, fields))
  end

  local function assert_untouched()
    assert.same({ "src", "tool.conf" }, t.files_in(folder))
    assert.equal(NOISY, t.read(folder .. "/tool.conf"))
  end

  before_each(t.reset)

  it("is hidden from a formatter, which still gets the rest of its config and the file's path", function()
    assert.is_nil(t.format_with(tool(NOISY, { command = t.script(FORMAT) })).err)
    assert.same({ "a", "1", "./src/a.txt" }, t.lines())
    assert_untouched()
  end)

  it("changes nothing for a config without it", function()
    assert.is_nil(t.format_with(tool("width = 2\n", { command = t.script(FORMAT) })).err)
    assert.same({ "a", "1", "--flag ./src/a.txt" }, t.lines())
  end)

  for _, stdin in ipairs({ true, false }) do
    it("is hidden from a linter with stdin = " .. tostring(stdin), function()
      linter({ stdin = stdin })
      require("preen").try_lint("mine")
      assert.equal("found", t.settled()[1].message)
      assert_untouched()
    end)
  end

  it("keeps a folder's files out of the call for many", function()
    linter({ paths = { instead_of = { "$FILENAME" } } })
    require("preen").linters_by_ft.text = { "mine" }
    vim.cmd("Preen lint " .. vim.fn.fnameescape(folder .. "/src"))
    t.wait(function()
      return #vim.fn.getqflist() == 2
    end, "a finding in each file")
    assert_untouched()
  end)
end)
