-- Whatever range is formatted by a tool without range flags, the program stays the same: formatting all of the result
-- gives what formatting all of the original does.
local t = require("spec.support")
local tools = require("spec.support.tools")

local CASES = {
  {
    file = "a.py",
    filter = { "black", "-q", "-C", "-" },
    in_place = { "black", "-q", "-C", "." },
    text = [[
import os
class A :
  def f( self,x ) :
    if x : return {'a':1,
        'b':2}
    for i in [x,
             ] :
      (j,k)=i

      print( i,'я' ) ; i+=1
      if i :
        g( aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb,ccccccccccccccccccccccc )
    else :
      pass
    return [
      1,
      2
    ]
x=A( aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, ': ', ', ',
  bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb, ';',
  c )
]],
  },
  {
    file = "a.yaml",
    filter = { "prettier", "--parser", "yaml" },
    in_place = { "prettier", "--write", "." },
    text = [[
jobs:
    build:
        steps:
        -   name:   'one'
            with:
                a:  [1,2]

                b:  2
        -   -   x
            -   y
        env:   {a: 1}
last:   'я'
]],
  },
  {
    file = "a.js",
    filter = { "prettier", "--parser", "babel" },
    in_place = { "prettier", "--write", "." },
    text = [[
const list = [ aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
  , bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb
  , ccccccccccccccccccccccccccccccccccccccccccc
  ]
function f(x)
{
    if (x) { return 'я' }
    else
    {
        g(x,
          y => y+1)
    }
}
]],
  },
}

local function without_blank_lines(text)
  return (text:gsub("\n+", "\n"))
end

describe("formatting any range", function()
  before_each(t.reset)

  for _, case in ipairs(CASES) do
    it("keeps the other lines and the meaning of " .. case.file, function()
      tools.use(case.filter[1])
      local whole = vim.system(case.filter, { stdin = case.text }):wait().stdout
      local preen = require("preen")
      preen.formatters.whole = {
        format = function(_, _, _, callback)
          callback(nil, vim.split(whole, "\n", { trimempty = true }))
        end,
      }
      t.open(case.file, case.text)
      local files, seen = {}, {}
      for first = 1, #t.lines() do
        for last = first, #t.lines() do
          local range = { start = { first, 0 }, ["end"] = { last, 0 } }
          local text = table.concat(select(2, preen.format_lines({ "whole" }, t.lines(), { range = range })), "\n")
          local head = table.concat(vim.list_slice(t.lines(), 1, first - 1), "\n")
          local tail = table.concat(vim.list_slice(t.lines(), last + 1), "\n")
          assert(vim.startswith(text, head) and vim.endswith(text, tail), ("%d-%d:\n%s"):format(first, last, text))
          if not seen[text] then
            seen[text], files[("%d-%d-%s"):format(first, last, case.file)] = true, text .. "\n"
          end
        end
      end
      assert.is_true(vim.tbl_count(files) > 10)

      local folder = t.project(files)
      local run = vim.system(case.in_place, { cwd = folder }):wait()
      assert.equal(0, run.code, run.stderr)
      for name in pairs(files) do
        assert.equal(without_blank_lines(whole), without_blank_lines(t.read(folder .. "/" .. name)), name)
      end
    end)
  end
end)
