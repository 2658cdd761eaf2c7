-- Turns a sample's `conformance` facts into the projects on which preen and the tool's own command are compared.
local M = {}

M.ROWS = { "plain", "config", "by_path", "ignore", "broken", "noisy", "syntax", "text", "sibling", "unsaved" }
M.FIELDS = vim.split(
  "command folder folders_only from_root input files options config by_path ignore broken noisy syntax sibling per_install exceptions",
  " "
)

--- What samples put before a finding, and what takes its place.
M.MARK = "яя😀"
M.SYMBOLS = "→✓\t👩‍👩‍👧e\204\129"

local GARBAGE = '{[ = : "broken\n\t- ]]\n'
local UNBALANCED = ")(}{ ][ \"'\n"

--- A fact is one set of files, or a list of sets.
local function variants(fact)
  return (fact == nil or vim.islist(fact)) and (fact or {}) or { fact }
end

local function under(folder, files)
  local moved = {}
  for name, text in pairs(files or {}) do
    moved[folder .. name] = text
  end
  return moved
end

local function filled(files, values)
  return vim.tbl_map(function(text)
    return (text:gsub("%$(%u+)", values))
  end, files)
end

local function joined(...)
  return vim.tbl_extend("force", {}, ...)
end

--- The file's path with `folder` before its name.
local function moved_into(folder, file)
  return (file:gsub("[^/]*$", folder .. "/%0", 1))
end

--- Away from its config, unless the sample has chosen a folder.
local function nested(sample)
  return sample.file:find("/") and sample.file or "src/" .. sample.file
end

local rows = {}

function rows.plain()
  return { { title = "the sample" } }
end

function rows.config(sample, facts)
  local first, second = unpack(variants(facts.config))
  if not first then
    return {}
  end
  local file = nested(sample)
  local function in_package(title, own, above)
    local files = joined(above or {}, under("pkg/", sample.files), under("pkg/", own))
    return { title = title, file = "pkg/" .. file, only = files, from = not facts.from_root and "pkg" or nil }
  end
  return {
    { title = "at the root", file = file, files = first, differs = true },
    in_package("in a package", first),
    second and in_package("at the root and in a package", second, first),
  }
end

function rows.by_path(sample, facts)
  local file, cases = nested(sample), {}
  local values = { PATH = file, NAME = vim.fs.basename(file), GLOB = vim.fs.dirname(file) .. "/**" }
  for index, files in ipairs(variants(facts.by_path)) do
    cases[index] = { title = "rule " .. index, file = file, files = filled(files, values), differs = true }
  end
  return cases
end

function rows.ignore(sample, facts)
  local file, cases = moved_into("gen", sample.file), {}
  local function folder_of(path)
    local folder = vim.fs.dirname(path)
    return { PATH = folder, NAME = vim.fs.basename(folder), GLOB = folder .. "/**" }
  end
  local function name_of(path)
    return { PATH = path, NAME = vim.fs.basename(path), GLOB = path }
  end
  local narrowest = facts.folders_only and folder_of or name_of
  local package = joined(under("pkg/", sample.files), under("pkg/", variants(facts.config)[1]))
  for index, list in ipairs(variants(facts.ignore)) do
    local function add(title, case)
      local defaults = { title = ("list %d: %s"):format(index, title), file = file, whole_folder = true }
      table.insert(cases, joined(defaults, case))
    end
    add("a folder", { files = filled(list, folder_of(file)), ignored = true })
    if not facts.folders_only then
      add("an exact name", { files = filled(list, name_of(file)), ignored = true })
    end
    -- Where a tool looks for its lists is tried with the first alone.
    if index == 1 then
      local other = moved_into(facts.folders_only and "other" or "gen", "other-" .. vim.fs.basename(file))
      local in_package = "pkg/" .. file
      add("another file", { files = filled(list, narrowest(other)), ignored = false })
      add(
        "above a package's config",
        { file = in_package, files = joined(package, filled(list, folder_of(in_package))) }
      )
      local own = joined(under("pkg/", sample.files), under("pkg/", filled(list, narrowest(file))))
      add("in a package", { file = in_package, only = own, from = "pkg" })
    end
  end
  return cases
end

function rows.broken(sample, facts)
  local config = variants(facts.config)[1]
  local garbage = config and vim.tbl_map(function()
    return GARBAGE
  end, config)
  local cases = { garbage and { title = "garbage", file = nested(sample), files = garbage } }
  for index, files in ipairs(variants(facts.broken)) do
    table.insert(cases, { title = "mistake " .. index, file = nested(sample), files = files })
  end
  return cases
end

function rows.noisy(_, facts)
  local cases = {}
  for index, files in ipairs(variants(facts.noisy)) do
    cases[index] = { title = "config " .. index, files = files, like_plain = true }
  end
  return cases
end

function rows.syntax(sample, facts)
  return { { title = "an error", input = facts.syntax or sample.input .. UNBALANCED } }
end

function rows.text(sample)
  return {
    { title = "symbols, joined emoji and a tab", input = (sample.input:gsub(M.MARK, M.SYMBOLS)) },
    { title = "a BOM", input = "\239\187\191" .. sample.input },
    { title = "CRLF", input = (sample.input:gsub("\r?\n", "\r\n")) },
  }
end

function rows.sibling(sample, facts)
  local cases = {}
  for index, sibling in ipairs(variants(facts.sibling)) do
    cases[index] = joined({ title = "sibling " .. index, file = nested(sample) }, sibling)
  end
  return cases
end

function rows.unsaved(sample, facts)
  return {
    { title = "edits", saved = sample.expected or "\n" },
    {
      title = "a new folder",
      file = moved_into("new/deep", sample.file),
      files = variants(facts.config)[1],
      saved = false,
    },
  }
end

--- The cases of a row; none if the sample lacks its facts. Each has:
--- `file`, `input` and the project's other `files`; `saved`, the text on disk if it differs, or false for no file;
--- `from`, the folder in which the command runs; and `whole_folder` if the command gets that folder for a path.
function M.cases(row, sample)
  return vim.tbl_map(function(case)
    local files = case.only or joined(sample.files or {}, case.files or {})
    local input = (case.input or sample.input):gsub("%$CASE", row .. ": " .. case.title)
    return joined({ row = row, file = sample.file }, case, { files = files, input = input })
  end, rows[row](sample, sample.conformance))
end

--- The tool with the facts that hold for one of its installs.
function M.for_install(tool, index)
  local facts = joined(tool.sample.conformance, (tool.sample.conformance.per_install or {})[index] or {})
  return joined(tool, {
    sample = joined(
      tool.sample,
      { conformance = facts, input = facts.input, files = facts.files, options = facts.options }
    ),
  })
end

--- The config of the folder in which Neovim starts, which must have no effect.
function M.decoy(sample)
  return variants(sample.conformance.config)[1] or {}
end

return M
