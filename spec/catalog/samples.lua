-- Reads the samples in spec/catalog/samples/.
local M = {}

local folder = vim.fn.getcwd() .. "/spec/catalog/samples/"

M.KINDS = { "formatters", "linters" }

--- See docs/adding-a-tool.md.
M.FIELDS = vim.split(
  "install version stop docs not_run constructed file filetype options files override input expected range findings conformance not_compared",
  " "
)

--- The tools that `make test` runs for real.
M.ALWAYS_RUN = {
  formatters = { "black", "clang-format", "isort", "jq", "prettier", "ruff_format", "shfmt", "stylua" },
  linters = { "codespell", "eslint", "flake8", "luacheck", "ruff", "shellcheck", "yamllint" },
}

M.CHOSEN = vim.split(vim.env.PREEN_TOOLS or "", "%s+", { trimempty = true })

local PART = vim.env.PREEN_PART or ""

--- For each tool that is compiled, the number of its package. Tools from one package get the same.
local function number_compiles()
  local numbers, by_name = {}, {}
  for _, kind in ipairs(M.KINDS) do
    for _, name in ipairs(M.names(kind)) do
      for _, install in ipairs(M.installs(M.load(kind, name))) do
        local package = (install.go or install.crates or {})[1]
        if package then
          numbers[package] = numbers[package] or vim.tbl_count(numbers)
          by_name[name] = numbers[package]
        end
      end
    end
  end
  return by_name
end

local compiles

--- Compiles take most of the time, so they are dealt out in turn. Other tools go by a hash of their names.
function M.part_of(name, parts)
  compiles = compiles or number_compiles()
  return (compiles[name] or tonumber(vim.fn.sha256(name):sub(1, 6), 16)) % parts + 1
end

--- PREEN_PART is as `2/8`.
local function is_in_part(name)
  if PART == "" then
    return true
  end
  local part, parts = unpack(vim.tbl_map(tonumber, { PART:match("^(%d+)/(%d+)$") }))
  assert(part and part >= 1 and part <= parts, ("PART is %s, and must be one of 1/N to N/N"):format(PART))
  return M.part_of(name, parts) == part
end

--- Those of the names that are in PREEN_PART, and that PREEN_TOOLS lists if it lists any.
function M.chosen(names)
  return vim.tbl_filter(function(name)
    return is_in_part(name) and (#M.CHOSEN == 0 or vim.list_contains(M.CHOSEN, name))
  end, names)
end

function M.names(kind)
  return vim.tbl_map(function(file)
    return (file:gsub("%.lua$", ""))
  end, vim.fn.readdir(folder .. kind))
end

function M.load(kind, name)
  local path = folder .. kind .. "/" .. name .. ".lua"
  return vim.uv.fs_stat(path) and dofile(path) or nil
end

--- A sample's installs, oldest first. A tool that runs in-process has none.
function M.installs(sample)
  local install = sample.install or {}
  return vim.islist(install) and install or { install }
end

function M.grade(sample)
  return sample.install and "run" or sample.docs and "documented" or nil
end

return M
