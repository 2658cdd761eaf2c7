local t = require("spec.support")
local tools = require("spec.support.tools")

local function underlined(diagnostics)
  return vim.tbl_map(t.underlined, diagnostics)
end

describe("a finding", function()
  local preen
  before_each(function()
    t.reset()
    preen = require("preen")
  end)

  local function report(finding, positions)
    preen.linters.mine = {
      positions = positions,
      lint = function()
        return { vim.tbl_extend("keep", finding, { message = "m" }) }
      end,
    }
    return underlined(t.lint("mine"))
  end

  for what, case in pairs({
    bytes = { { line = 1, column = 11, end_column = 13 }, "wo" },
    ["code points"] = { { line = 1, column = 6, end_column = 8 }, "wo", { unit = "codepoint" } },
    ["UTF-16 units"] = { { line = 1, column = 7, end_column = 9 }, "wo", { unit = "utf16" } },
    ["expanded tabs"] = { { line = 1, column = 13, end_column = 15 }, "wo", { unit = "tab-expanded" } },
    ["bytes with tab stops"] = { { line = 1, column = 18, end_column = 20 }, "wo", { tab_width = 8 } },
    ["UTF-16 units with tab stops"] = { { line = 1, column = 10 }, "word", { unit = "utf16", tab_width = 4 } },
    ["tabs of one width"] = {
      { line = 1, column = 9, end_column = 11 },
      "wo",
      { unit = "codepoint", tab_width = 4, tab_stops = false },
    },
    ["screen cells"] = { { line = 1, column = 14, end_column = 16 }, "wo", { unit = "display" } },
    ["zero bases and an inclusive end"] = {
      { line = 0, column = 2, end_column = 3 },
      "я😀",
      { unit = "codepoint", base = 0, line_base = 0, end_inclusive = true },
    },
    offsets = { { offset = 13, end_offset = 16 }, "end", { unit = "utf16" } },
    ["only a start"] = { { line = 1, column = 11 }, "word" },
    ["only a line"] = { { line = 2 }, "end" },
    ["its text"] = { { line = 1, text = "word" }, "word" },
    ["its line, if its text is not there"] = { { line = 2, text = "absent" }, "end" },
    ["its column, if its text is not there"] = { { line = 1, column = 11, text = "absent" }, "word" },
    ["a column inside a character"] = { { line = 1, column = 7, end_column = 8 }, "😀" },
    ["column 0"] = { { line = 2, column = 0 }, "  " },
    ["a column past the end"] = { { line = 2, column = 99, end_column = 120 }, "d" },
    ["a line past the end"] = { { line = 99, column = 1, end_line = 100, end_column = 5 }, "d" },
    ["line 0"] = { { line = 0 }, "яя😀 word" },
    ["an end before its start"] = { { line = 2, column = 3, end_line = 1, end_column = 1 }, "end" },
    ["a diagnostic's own terms"] = { { lnum = 1, col = 2, end_col = 99 }, "end" },
    ["a diagnostic's negative numbers"] = { { lnum = -1, col = -1 }, "\t" },
  }) do
    it("is placed by " .. what, function()
      t.open("a.txt", "\tяя😀 word\n  end\n")
      assert.same({ case[2] }, report(case[1], case[3]))
    end)
  end

  it("is placed by graphemes", function()
    t.open("a.txt", "e\204\129 👩‍👩‍👧 👍🏽 🇩🇪🇫🇷 word\n")
    assert.same({ "wo" }, report({ line = 1, column = 10, end_column = 12 }, { unit = "grapheme" }))
  end)

  it("is placed by the cells of graphemes", function()
    t.open("a.txt", "e\204\129 👩‍👩‍👧 👍🏽\tword\n")
    assert.same({ "wo" }, report({ line = 1, column = 9, end_column = 11 }, { unit = "cell" }))
  end)

  it("has a place in an empty buffer", function()
    assert.same({ "" }, report({ line = 3, column = 3 }))
  end)

  it("is matched to the buffer by any spelling of its path", function()
    local folder = t.project({ ["src/a b.txt"] = "x\n", ["other/a b.txt"] = "y\n", [".git/HEAD"] = "" })
    vim.uv.fs_symlink(folder .. "/src", folder .. "/link")
    t.edit(folder .. "/src/a b.txt")
    for _, file in ipairs({
      "src/a b.txt",
      "./a b.txt",
      folder .. "/link/a b.txt",
      vim.uri_from_bufnr(0),
      "-",
      "<stdin>",
      "(stdin)",
    }) do
      assert.same({ "x" }, report({ line = 1, file = file }), file)
    end
    local last = vim.fn.bufnr("$")
    for _, file in ipairs({ "other/a b.txt", folder .. "/absent.txt", "stdin.c" }) do
      assert.same({}, report({ line = 1, file = file }), file)
    end
    assert.equal(last, vim.fn.bufnr("$"))
  end)

  it("is matched by a path with a drive letter", function()
    local is_this_file =
      require("preen.lint.same-file").fileMatcher({ filename = "C:/work/a.txt", dirname = "C:/work" }, "C:/work")
    for _, name in ipairs({ [[c:\work\a.txt]], "file:///c%3A/work/a.txt", [[.\a.txt]] }) do
      assert.is_true(is_this_file(name), name)
    end
    assert.is_false(is_this_file([[D:\work\a.txt]]))
  end)

  it("is carried through later edits, or dropped if its text changed", function()
    tools.use("shellcheck")
    t.open("a.sh", '#!/bin/sh\n\techo "яя😀" $1\necho $2\n')
    preen.try_lint("shellcheck")
    vim.api.nvim_buf_set_lines(0, 1, -1, true, { "# new", 'printf %s "яя😀" $1', "echo two" })
    assert.same({ "$1" }, underlined(t.settled()))
  end)

  describe("from a tool that reads only files", function()
    local folder, _
    before_each(function()
      tools.use("shellcheck")
      _, _, folder = t.open("a.sh", "#!/bin/sh\necho $1\n")
      vim.api.nvim_buf_set_lines(0, 1, 1, true, { "echo я $2" })
      local parser = require("preen.parser").from_errorformat("%f:%l:%c: %m")
      preen.linters.disk = {
        command = "shellcheck",
        args = { "-f", "gcc", "$FILENAME" },
        stdin = false,
        parser = parser,
        positions = { unit = "codepoint" },
      }
    end)

    it("is about the file on disk, placed in the edited buffer", function()
      assert.same({ "$1" }, underlined(t.lint("disk")))
    end)

    it("is about the unsaved text with temp_file", function()
      preen.linters.disk.temp_file = true
      assert.same({ "$2", "$1" }, underlined(t.lint("disk")))
      preen.linters.disk.temp_dir = t.project({})
      assert.same({ "$2", "$1" }, underlined(t.lint("disk")))
      assert.matches(preen.linters.disk.temp_dir, require("preen.report.history").recentRuns[1].commandLine, 1, true)
      assert.same({ { "a.sh" }, {} }, { t.files_in(folder), t.files_in(preen.linters.disk.temp_dir) })
    end)
  end)

  for text, options in pairs({ ["a\r\nb\r\n"] = "fixeol", ["a\nb"] = "nofixeol" }) do
    it("comes from text with the line ends of a save, with " .. options, function()
      t.open("a.txt", text)
      vim.cmd.setlocal(options)
      local got
      preen.linters.mine = {
        command = "cat",
        parser = function(output)
          got = output
          return { { offset = #output:match("^a%s*"), message = "m" } }
        end,
      }
      assert.same({ { "b" }, text }, { underlined(t.lint("mine")), got })
    end)
  end
end)
