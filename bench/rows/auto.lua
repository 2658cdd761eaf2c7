-- What `auto` costs for a file in a folder that it has seen.
local worker = require("bench.worker")

local CALLS = 200
local HOOKS = [[
exclude: ^(docs/_build|tests/data)/
repos:
  - repo: local
    hooks:
      - { id: black, exclude: '(?x)^( src/old/.* | .*_pb2\.py )$' }
      - { id: isort, files: ^src/, args: [--profile, black] }
      - { id: ruff }
      - { id: prettier, types_or: [markdown, yaml] }
]]
local FILES = {
  [".git/HEAD"] = "",
  [".gitattributes"] = "*.pb.py linguist-generated\nlib/** linguist-vendored",
  [".pre-commit-config.yaml"] = HOOKS,
  ["pyproject.toml"] = '[tool.ruff]\nextend-exclude = ["build"]\n[tool.mypy]\nfiles = ["src"]',
  ["package.json"] = '{ "scripts": { "lint": "eslint web" } }',
  ["Makefile"] = "lint:\n\tmypy src",
}
for index = 1, 10 do
  FILES[(".github/workflows/%d.yml"):format(index)] = "jobs:\n  a:\n    steps:\n      - run: make lint"
end

local function write(root, name, text)
  vim.fn.mkdir(vim.fs.dirname(root .. "/" .. name), "p")
  vim.fn.writefile(vim.split(text, "\n"), root .. "/" .. name)
  return root .. "/" .. name
end

local function choosing()
  worker.plugin("preen").setup({ auto = true, lint_on = false })
  local select, root, closed = require("preen.tool.select"), vim.fn.tempname(), {}
  for name, text in pairs(FILES) do
    write(root, name, text)
  end
  for index = 1, CALLS do
    local path = write(root, ("src/app/part%d/m%d.py"):format(index % 10, index), ("x = 1\n"):rep(500))
    closed[index] = require("preen.document.file").fileDocument(path)
  end
  vim.cmd.edit(closed[1].name)
  vim.bo.filetype = "python"
  local function each_takes(subject_at)
    return worker.time(function()
      for index = 1, CALLS do
        local subject = subject_at(index)
        assert(#select.selectFormatters(subject).choices == 2 and #select.selectLinters(subject).choices == 2)
      end
    end) * 1000 / CALLS
  end
  return function()
    return {
      buffer = each_takes(function()
        return 0
      end),
      closed = each_takes(function(index)
        return closed[index]
      end),
    }
  end
end

return {
  {
    name = "auto",
    rounds = 15,
    preen = choosing,
    lines = {
      { title = "choosing formatters and linters for a buffer", field = "buffer", unit = "µs", limit = 1000 },
      { title = "the same for each file of a run over a folder", field = "closed", unit = "µs", limit = 200 },
    },
  },
}
