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

describe("a formatter on standard input that needs the file's name", function()
  local function format(command, args, real_path)
    local folder = t.project({ ["tool.conf"] = "", ["src/a.txt"] = "saved\n" })
    t.edit(folder .. "/src/a.txt")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "typed" })
    local tool = { command = command, args = args, real_path = real_path, root_markers = { "tool.conf" } }
    tool.default_config = { names = { "tool.conf" } }
    assert.is_nil(t.format_with(tool).err)
    assert.equal("saved\n", t.read(folder .. "/src/a.txt"))
    return t.lines()
  end
  local NAMING = { "{ print FILENAME, $0 }", "-" }

  before_each(t.reset)

  it("gets the buffer's text at the path, and may print its answer", function()
    assert.same({ "src/a.txt typed" }, format("awk", NAMING, { instead_of = "-", args = { "$RELATIVE_FILEPATH" } }))
  end)

  it("may rewrite the copy", function()
    local real_path = { instead_of = "-", args = { "-i.old", "$FILENAME" } }
    assert.same({ "TYPED" }, format("sed", { "-e", "s/typed/TYPED/", "-" }, real_path))
  end)

  it("keeps standard input where its arguments lack the word, or the name does not matter", function()
    assert.same({ "- typed" }, format("awk", NAMING, { instead_of = "--stdin", args = { "$FILENAME" } }))
    assert.same({ "- typed" }, format("awk", NAMING, function() end))
  end)
end)
