local t = require("spec.support")
local tools = require("spec.support.tools")

local function saved_after(formatter, name, bytes)
  local _, path = t.open(name, bytes)
  local result = type(formatter) == "table" and t.format_with(formatter) or t.format({ formatters = { formatter } })
  vim.cmd("silent write!")
  return t.read(path), result.err
end

describe("a guessed encoding", function()
  before_each(t.reset)

  it("keeps bytes that a tool would take for spaces", function()
    tools.use("prettier")
    -- Shift-JIS, then UTF-8 with one stray byte.
    for _, text in ipairs({ "\130\160\130\133\130\160", "\233 voil\195\160" }) do
      assert.same(
        { ("a = 1; // %s\n"):format(text) },
        { saved_after("prettier", "a.js", ("a=1 // %s\n"):format(text)) }
      )
    end
  end)

  it("refuses a change to what may be a character's second byte", function()
    local bytes, failure = saved_after({ command = "tr", args = { "a-z", "A-Z" } }, "a.txt", "x \131e\131X\n")
    assert.equal("x \131e\131X\n", bytes)
    assert.matches("latin1 is only a guess.*%+%+enc", failure)
  end)

  it("is no obstacle for real Latin-1", function()
    assert.same({ "NA\239VE\n" }, { saved_after({ command = "tr", args = { "a-z", "A-Z" } }, "a.txt", "na\239ve\n") })
  end)

  it("loses no byte of random text to a tool that trims, wraps and escapes as Unicode says", function()
    local seed = 1
    local function random(n)
      seed = (seed * 16807) % 2147483647
      return seed % n
    end
    local script = [[
      const text = require("fs").readFileSync(0, "utf8").replace(/\s+/g, "\n").trim();
      console.log(text.replace(/[\x80-\x9f]/g, escape));]]
    local words = {}
    for index = 1, 2000 do
      words[index] = string.char(0x81 + random(0x7e), 0x80 + random(0x7f)):rep(1 + random(2))
    end
    local node = { command = "node", args = { "-e", script } }
    assert.same({ table.concat(words, "\n") .. "\n" }, { saved_after(node, "a.txt", table.concat(words, " ") .. "\n") })
  end)
end)

describe("a declared encoding", function()
  before_each(t.reset)

  it("agrees with what a Python formatter gets", function()
    tools.use("black")
    for charset, text in vim.spairs({ ["latin-1"] = "\233\160", shift_jis = "\149\92\130\160", cp1251 = "\255\160" }) do
      local head = ("# -*- coding: %s -*-\n"):format(charset)
      assert.same(
        { ('%sa = "%s"\n'):format(head, text) },
        { saved_after("black", "a.py", ("%sa='%s'\n"):format(head, text)) }
      )
    end
  end)

  it("agrees with what an XML formatter gets", function()
    tools.use("xmllint")
    local function document(charset, body)
      return ('<?xml version="1.0" encoding="%s"?>\n%s\n'):format(charset, body)
    end
    local function utf16(text)
      return "\255\254" .. text:gsub(".", "%0\0")
    end
    for _, text in ipairs({ "\233 &#8364;", "&#233;" }) do
      assert.same(
        { document("ISO-8859-1", ("<a>\n  <b>%s</b>\n</a>"):format(text)) },
        { saved_after("xmllint", "a.xml", document("ISO-8859-1", ("<a><b>%s</b></a>"):format(text))) }
      )
    end
    assert.same(
      { utf16(document("UTF-16", "<a>\n  <b>\233</b>\n</a>")) },
      { saved_after("xmllint", "a.xml", utf16(document("UTF-16", "<a><b>\233</b></a>"))) }
    )
  end)

  it("agrees with what a linter gets", function()
    tools.use("flake8")
    for charset, word in vim.spairs({ ["latin-1"] = "\233\233\233", shift_jis = "\149\92\130\160\149\92" }) do
      t.open("a.py", ('# coding: %s\nprint("%s", zz)\nx = "%s"\n'):format(charset, word, word:rep(20)))
      assert.same({ "zz" }, vim.tbl_map(t.underlined, t.lint("flake8")))
    end
  end)

  it("is never removed", function()
    local bytes, failure = saved_after({ command = "sed", args = { "1d" } }, "a.py", "# coding: latin-1\na = '\233'\n")
    assert.equal("# coding: latin-1\na = '\233'\n", bytes)
    assert.matches("removed the declaration of latin%-1", failure)
  end)
end)
