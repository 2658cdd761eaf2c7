-- A tool's two calls test each other: a run over a folder must give what its files give one by one.
local t = require("spec.support")
local tools = require("spec.support.tools")

local ALWAYS = { "ruff_format", "shfmt", "stylua", "ruff", "shellcheck" }
local NAMES = { "one_", "src/two_", "src/deep/three_", "src/deep/four_" }

local function is_wanted(name)
  if vim.env.PREEN_SAMPLES ~= "run" then
    return vim.list_contains(ALWAYS, name)
  end
  local named = vim.split(vim.env.PREEN_TOOLS or "", " ", { trimempty = true })
  return #named == 0 or vim.list_contains(named, name)
end

--- Two files that are in order and two that are not.
local function project(case, broken)
  local files = vim.tbl_extend("force", case.files or {}, { ["src/bad_" .. case[1]] = broken })
  for index, start in ipairs(NAMES) do
    files[start .. case[1]] = case[2 + index % 2]
  end
  return t.project(files)
end

--- What bin/preen prints and leaves, and how often it starts the tool on files.
local function outcome(kind, name, case, options)
  local folder = project(case, options.broken)
  local config = ([[
    local system, starts = vim.system, 0
    vim.system = function(argv, ...)
      starts = starts + (argv[1]:find("git$") == nil and not table.concat(argv, " "):find("help") and 1 or 0)
      vim.fn.writefile({ starts }, %q)
      return system(argv, ...)
    end
    local tool = require("preen.tool.catalog").builtin(%q, %q)
    tool.paths = %s and tool.paths or nil
    return { trust = false, %s_by_ft = { [vim.filetype.match({ filename = %q, buf = 0 }) or "text"] = { %q } } }
  ]]):format(folder .. ".starts", kind:sub(1, -2), name, not options.alone, kind, case[1], name)
  local argv = vim.list_extend({ t.root .. "/bin/preen" }, options.words)
  vim.list_extend(argv, { "--config", t.project({ ["c.lua"] = config }) .. "/c.lua" })
  for config_name in pairs(case.files or {}) do
    vim.list_extend(argv, { "--exclude", config_name })
  end
  local result = vim.system(argv, { cwd = folder, env = { PREEN_NVIM = vim.v.progpath } }):wait()
  local lines = vim.split(result.stdout, "\n", { trimempty = true })
  table.sort(lines)
  local texts = vim.tbl_map(function(start)
    return t.read(folder .. "/" .. start .. case[1])
  end, NAMES)
  return { code = result.code, lines = lines, texts = texts }, tonumber(t.read(folder .. ".starts")), result.stderr
end

describe("a call for many files", function()
  before_each(t.reset)

  for kind, cases in pairs(require("spec.batch.real_tools")) do
    for name, case in vim.spairs(cases) do
      local function compare(words, broken)
        tools.use("git", name)
        local together, starts, said = outcome(kind, name, case, { words = words, broken = broken })
        assert.same(outcome(kind, name, case, { words = words, broken = broken, alone = true }), together, said)
        assert.is_true(#together.lines >= 2, said)
        return starts, require("preen.tool.catalog").builtin(kind:sub(1, -2), name)
      end

      if is_wanted(name) and kind == "linters" then
        it(("finds what %s finds in each, in one run"):format(name), function()
          local starts, definition = compare({ "lint" })
          assert.is_true(starts <= (definition.daemon and 3 or 1), starts .. " starts")
        end)
      elseif is_wanted(name) then
        it(("writes what %s makes of each"):format(name), function()
          local starts, definition = compare({ "format" })
          assert.is_true(
            starts <= (definition.paths.write_args and 2 or 4) + (definition.daemon and 2 or case.further_starts or 0),
            starts .. " starts"
          )
        end)

        it(("names what %s would change, beside a file that it cannot parse"):format(name), function()
          compare({ "format", "--check" }, case[4])
        end)
      end
    end
  end
end)
