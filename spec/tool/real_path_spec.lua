local t = require("spec.support")

local SHOW = 'printf "%s\\n" "${1#"$PWD"/}" "$(cat "$(dirname "$1")/near.txt")" > "$1"'

describe("a temporary copy", function()
  local folder

  local function format(file, fields)
    folder = t.project({ ["tool.conf"] = "", ["src/near.txt"] = "near", ["src/a.txt"] = "old\n" })
    t.edit(folder .. "/" .. file)
    local tool = { command = t.script(SHOW), args = { "$FILENAME" }, stdin = false, root_markers = { "tool.conf" } }
    assert.is_nil(t.format_with(vim.tbl_extend("force", tool, fields)).err)
    return t.lines()
  end

  local function mirrors()
    return vim.fn.glob(vim.fs.dirname(vim.fn.tempname()) .. "/preen-mirror.*", true, true)
  end

  before_each(t.reset)

  it("has the file's own path and siblings where the project has a config, and leaves nothing behind", function()
    assert.same({ "src/a.txt", "near" }, format("src/a.txt", { default_config = { names = { "tool.conf" } } }))
    t.wait(function()
      return #mirrors() == 0
    end, "the mirror to go")
    assert.same({ "a.txt", "near.txt" }, t.files_in(folder .. "/src"))
    assert.same({ "old\n", "near" }, { t.read(folder .. "/src/a.txt"), t.read(folder .. "/src/near.txt") })
  end)

  it("has it in a folder that does not exist yet, which is not made", function()
    assert.equal("new/deep/a.txt", format("new/deep/a.txt", {})[1])
    assert.same({ "src", "tool.conf" }, t.files_in(folder))
  end)

  it("lies beside the file for a tool without a known config", function()
    assert.matches("^src/%.preen%.%d+%.a%.txt$", format("src/a.txt", {})[1])
  end)

  it("keeps the name that the user has chosen", function()
    local fields = { default_config = { names = { "tool.conf" } }, tmpfile_format = "mine.$FILENAME" }
    assert.equal("src/mine.a.txt", format("src/a.txt", fields)[1])
  end)
end)
