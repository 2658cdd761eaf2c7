-- Each recorded report, changed as Windows would change it, must give the same findings.
local t = require("spec.support")

local function reports_of(name)
  local reports = {}
  for _, recording in ipairs(dofile(("%s/spec/catalog/recordings/linters/%s.lua"):format(t.root, name))) do
    for _, call in ipairs((recording.calls or {}).lint or {}) do
      vim.list_extend(reports, { call.stdout or "", call.stderr or "" })
    end
  end
  return reports
end

--- A tool that prints a relative name here prints a whole one when it starts in another folder.
local function placed(report, folder)
  local whole = ("\n" .. report):gsub("\n(sample%.%w+[:(])", "\n<project>/%1"):sub(2)
  return (whole:gsub("file://<project>", "file:///proj"):gsub("<project>", folder))
end

local function findings(parser, report)
  local ok, found = pcall(parser, report, 0, "/proj")
  return (vim.inspect(ok and found or {}):gsub("C:/proj", "/proj"))
end

describe("a linter's report on Windows", function()
  for how, change in pairs({
    ["a drive letter"] = function(report)
      return placed(report, "C:/proj")
    end,
    CRLF = function(report)
      return (placed(report, "/proj"):gsub("\r?\n", "\r\n"))
    end,
  }) do
    it("is read the same with " .. how, function()
      t.reset()
      local differing, compared = {}, 0
      for _, file in ipairs(t.files_in(t.root .. "/spec/catalog/recordings/linters")) do
        local name = file:gsub("%.lua$", "")
        local parser = require("preen.tool.catalog").builtin("linter", name).parser
        for _, report in ipairs(parser and reports_of(name) or {}) do
          local expected = findings(parser, placed(report, "/proj"))
          compared = compared + (expected == "{}" and 0 or 1)
          differing[name] = differing[name] or expected ~= findings(parser, change(report)) or nil
        end
      end
      assert.equal("", table.concat(vim.tbl_keys(differing), " "))
      assert.is_true(compared > 100)
    end)
  end
end)
