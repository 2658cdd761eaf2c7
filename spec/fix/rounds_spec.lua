-- Fixing by edits, with linters in Lua whose right answer is known.
local t = require("spec.support")

local function with_fix(place, replacement)
  local edit = vim.tbl_extend("error", place, { replacement = replacement })
  return vim.tbl_extend("error", place, { message = "m", code = "C", fixes = { { safe = true, edits = { edit } } } })
end

local function fix(lint, range)
  require("preen").setup({ lint_on = false, linters_by_ft = { ["*"] = { "mine" } }, linters = { mine = lint } })
  vim.cmd((range or "") .. "Preen fix")
end

local function each_match(pattern, replacement)
  return function(_, _, lines)
    local findings = {}
    for row, line in ipairs(lines) do
      for from, to in line:gmatch("()" .. pattern .. "()") do
        table.insert(findings, with_fix({ line = row, column = from, end_column = to }, replacement))
      end
    end
    return findings
  end
end

local function random_text(random, words)
  local lines = {}
  for row = 1, random(1, 6) do
    lines[row] = "."
    for _ = 1, random(0, 7) do
      lines[row] = lines[row] .. words[random(#words)]
    end
  end
  return lines
end

describe("fixing by edits", function()
  before_each(t.reset)

  it("ends where nothing is left to fix, touches only its range, and is one undo step", function()
    math.randomseed(13)
    t.open("a.txt", "")
    for _ = 1, 60 do
      local lines = random_text(math.random, { "(", ")", "()", "я", "😀", " " })
      local first = math.random(#lines)
      local last = math.random(first, #lines)
      local expected = vim.deepcopy(lines)
      for row = first, last do
        for _ = 1, 10 do
          expected[row] = expected[row]:gsub("%(%)", "")
        end
      end
      vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
      fix({ lint = each_match("%(%)", "") }, first .. "," .. last)
      assert.same(expected, t.lines())
      if not vim.deep_equal(expected, lines) then
        vim.cmd("silent undo")
        assert.same(lines, t.lines())
      end
    end
  end)

  it("replaces the word that was meant, or nothing, however the tool counts", function()
    math.randomseed(14)
    local BREAKS = { "\r", "\f", "\226\128\168" }
    local report = t.project({}) .. "/report"
    local replaced, refused = 0, 0
    for _ = 1, 60 do
      local lines = random_text(math.random, { "я", "😀", "x", "x", "x", "x", unpack(BREAKS) })
      local row = math.random(#lines)
      lines[row] = lines[row] .. "BAD"
      local text = table.concat(lines, ".\n") .. ".\n"
      local breaks = vim.tbl_filter(function()
        return math.random(2) == 1
      end, BREAKS)
      local before = text:match("^(.-)BAD")
      for _, mark in ipairs(breaks) do
        before = before:gsub(mark, "\n")
      end
      local column = vim.fn.strutf16len(before:match("[^\n]*$")) + 1
      t.write(report, ("%d %d"):format(select(2, before:gsub("\n", "")) + 1, column))
      local declares = math.random(2) == 1
      t.open("a.txt", text)
      fix({
        command = "sh",
        args = { "-c", 'if grep -q BAD; then cat "$0"; fi', report },
        positions = { unit = "utf16", line_breaks = declares and breaks or nil },
        parser = function(output)
          local line, from = output:match("(%d+) (%d+)")
          return { line and with_fix({ line = tonumber(line), column = tonumber(from), end_column = from + 3 }, "good") }
        end,
      })
      if t.text() == text and not declares then
        refused = refused + 1
      else
        assert.equal((text:gsub("BAD", "good")), t.text())
        replaced = replaced + 1
      end
      require("preen").linters.mine = nil
    end
    assert.is_true(replaced > 20 and refused > 10)
  end)

  it("makes no edit at a place that the text does not have", function()
    t.open("a.txt", "яone one\n")
    for _, place in ipairs({
      { line = 5, column = 1 },
      { line = 1, column = 40 },
      { line = 1, column = 2, end_column = 3 },
      { offset = 90 },
      { offset = -1, end_offset = 0 },
      { line = 1, text = "ne" },
    }) do
      fix({
        lint = function()
          return { with_fix(place, "x") }
        end,
      })
      assert.equal("яone one\n", t.text(), vim.inspect(place))
    end
  end)

  it("stops at the first round of fixes that never end", function()
    t.open("a.txt", "a\n")
    fix({ lint = each_match("a%f[%z]", "aa") })
    assert.equal("aa\n", t.text())
    assert.matches("never come to an end", t.noticed())
  end)

  it("does not repeat the edit of a linter that ignores the text", function()
    t.open("a.txt", "one two six\n")
    fix({
      lint = function()
        return { with_fix({ line = 1, column = 1, end_column = 5 }, "") }
      end,
    })
    assert.equal("two six\n", t.text())
  end)

  it("inserts once for a linter that reads the saved file", function()
    t.open("a.txt", "f(a)\n")
    local function parser()
      local finding = with_fix({ line = 1, column = 3 }, "&")
      finding.column = 1
      return { finding }
    end
    for _ = 1, 2 do
      fix({ command = "cat", args = { "$FILENAME" }, stdin = false, parser = parser })
    end
    assert.equal("f(&a)\n", t.text())
  end)
end)
