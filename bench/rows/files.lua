-- `bin/preen` over a whole project, against the tool's own command.
local worker = require("bench.worker")

local PYTHON = {
  extension = "py",
  filetype = "python",
  clean = 'def compute_#(values: list[int]) -> int:\n    total = sum(values) * #\n    print("total", total)\n    return total\n',
  gap = "\n\n",
  mess = "limit = [ 1,2 ]\n",
  config = { ["pyproject.toml"] = "[tool.ruff]\n[tool.black]\n[tool.mypy]\n[tool.isort]\n" },
}
local JAVASCRIPT = {
  extension = "js",
  filetype = "javascript",
  clean = "export function compute_#(values) {\n  const total = values.length * #;\n  return total;\n}\n",
  gap = "\n",
  mess = "export const limit = [ 1,2 ]\n",
  config = {
    [".prettierrc"] = "{}\n",
    [".prettierignore"] = ".prettierrc\n",
    ["eslint.config.mjs"] = 'export default [{ rules: { "no-undef": 2 } }];\n',
  },
}
local GO = {
  extension = "go",
  filetype = "go",
  head = "package main\n\n",
  clean = "func compute#(values []int) int {\n\treturn len(values) * #\n}\n",
  gap = "\n",
  mess = "var limit = []int{ 1,2 }\n",
  config = { ["go.mod"] = "module example\n" },
}

local TOOLS = {
  { name = "ruff_format", of = PYTHON, count = 600, check = "ruff format --check .", write = "ruff format ." },
  { name = "ruff", of = PYTHON, count = 600, lint = "ruff check ." },
  { name = "black", of = PYTHON, count = 200, check = "black --check .", write = "black ." },
  { name = "mypy", of = PYTHON, count = 200, lint = "mypy ." },
  { name = "prettier", of = JAVASCRIPT, count = 200, check = "prettier --check .", write = "prettier --write ." },
  { name = "eslint", of = JAVASCRIPT, count = 200, lint = "eslint ." },
  { name = "gofmt", of = GO, count = 600, check = "gofmt -l .", write = "gofmt -w ." },
}
local FILES_IN_A_FOLDER = 20

local CONFIG = [[
  vim.uv.new_timer():start(0, 50, function()
    io.stderr:write(vim.uv.getrusage().maxrss / 1024, " MB\n")
  end)
  return { %ss_by_ft = { %s = %s }, trust = false }
]]

local function write(path, text)
  vim.fn.mkdir(vim.fs.dirname(path), "p")
  vim.fn.writefile(vim.split(text, "\n"), path, "bS")
end

local function text_of(language, number)
  local parts = {}
  for part = 1, 8 do
    parts[part] = language.clean:gsub("#", number * 10 + part)
  end
  return (language.head or "") .. table.concat(parts, language.gap)
end

local function path_of(folder, language, number)
  return ("%s/part%d/file%d.%s"):format(folder, math.ceil(number / FILES_IN_A_FOLDER), number, language.extension)
end

local function new_project(language, count)
  local folder = vim.fn.tempname()
  for name, text in pairs(language.config) do
    write(folder .. "/" .. name, text)
  end
  for number = 1, count do
    write(path_of(folder, language, number), text_of(language, number))
  end
  vim.system({ "git", "init", folder }):wait()
  return folder
end

--- Times a command in a project of its own. With `writes`, a tenth of the files need formatting each time.
local function timing(language, count, argv_of, writes)
  return function()
    local folder, argv = new_project(language, count), argv_of()
    return function()
      for number = 10, writes and count or 0, 10 do
        write(path_of(folder, language, number), text_of(language, number) .. language.mess)
      end
      local process
      local ms = worker.time(function()
        process = vim.system(argv, { cwd = folder, env = { PREEN_NVIM = vim.v.progpath } }):wait()
      end)
      assert(process.code == 0, process.stdout .. process.stderr)
      local texts = {}
      for number = 10, writes and count or 0, 10 do
        vim.list_extend(texts, vim.fn.readfile(path_of(folder, language, number)))
      end
      return { ms = ms, megabytes = tonumber(process.stderr:match(".*\n(%S+) MB\n")), result = worker.digest(texts) }
    end
  end
end

local function own(script)
  return function()
    return { "sh", "-c", script }
  end
end

local function preen(language, names, words)
  return function()
    local config = CONFIG:format(words[1] == "lint" and "linter" or "formatter", language.filetype, vim.inspect(names))
    local path = worker.file("config.lua", vim.split(config, "\n"))
    return vim.iter({ worker.plugin_folder("preen") .. "/bin/preen", words, "--config", path }):flatten():totable()
  end
end

local rows = {}
local function compare(name, title, tool, script, words, target)
  local writes = #words == 1 and words[1] == "format"
  local names = tool.names or { tool.name }
  table.insert(rows, {
    name = "files-" .. name,
    title = title,
    ratio = target[1],
    plus = target[2],
    rounds = 3,
    tools = { "git", unpack(names) },
    preen = timing(tool.of, tool.count, preen(tool.of, names, words), writes),
    against = timing(tool.of, tool.count, own(script), writes),
    against_name = "own command",
  })
end

for _, tool in ipairs(TOOLS) do
  local script = tool.lint or tool.check
  local words = tool.lint and { "lint" } or { "format", "--check" }
  compare(tool.name, ("`%s`, %d clean files"):format(script, tool.count), tool, script, words, { 1.3, 300 })
  if tool.write then
    compare(
      tool.name .. "-write",
      ("`%s`, a tenth to change"):format(tool.write),
      tool,
      tool.write,
      { "format" },
      { 2, 300 }
    )
  end
end
compare(
  "several",
  "flake8, mypy and ruff, against one after another",
  { names = { "flake8", "mypy", "ruff" }, of = PYTHON, count = 200 },
  "flake8 . && mypy . && ruff check .",
  { "lint" },
  { 1 }
)

local checking = preen(PYTHON, { "ruff_format" }, { "format", "--check" })
table.insert(rows, {
  name = "files-growth",
  lines = {
    { title = "`format --check` with ruff, 10,000 files", ratio = 10 },
    { title = "its peak memory", field = "megabytes", unit = "MB", ratio = 10 },
  },
  rounds = 1,
  tools = { "git", "ruff_format" },
  preen = timing(PYTHON, 10000, checking),
  against = timing(PYTHON, 1000, checking),
  against_name = "1,000 files",
})
return rows
