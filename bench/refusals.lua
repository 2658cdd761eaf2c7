-- Counts how often the check of answers refuses real formatters' work, and how much damage it catches.
--
--   bench/refusals WORK FOLDER...
--
-- It copies an even sample of the folders' files to WORK, runs each formatter once over its copies, and checks each
-- pair of texts in UTF-8. Pairs that WORK already has are used again.
vim.opt.runtimepath:prepend(vim.fn.getcwd())
package.path = ("%s/?.lua;%s/?/init.lua;%s"):format(vim.fn.getcwd(), vim.fn.getcwd(), package.path)
local tools = require("spec.support.tools")
local support = require("spec.support")

local is_utf8 = require("preen.text.encoding").isUtf8

local LARGEST_FILE = 40000

--- Widths and styles are not the usual ones, so that files which are formatted already change too.
local FORMATTERS = {
  { "prettier", "js ts tsx vue css scss html md yaml json", 600, "prettier --print-width 60 --prose-wrap always -w ." },
  { "biome", "js ts css json", 300, "biome format --write --line-width 60 ." },
  { "black", "py", 150, "black -q --fast -W 1 -l 70 ." },
  { "ruff_format", "py", 400, "ruff format --isolated --no-cache --line-length 60 ." },
  { "rustfmt", "rs", 300, "for f in *; do rustfmt --edition 2021 --config max_width=70 <$f >.t && mv .t $f; done" },
  { "gofumpt", "go", 900, "gofumpt -w ." },
  { "clang-format", "c h cc cpp java", 300, "clang-format --style=LLVM -i *" },
  { "stylua", "lua", 300, "stylua --column-width 70 ." },
  { "shfmt", "sh bash", 200, "shfmt -i 3 -s -w *" },
  { "jq", "json", 150, "for f in *; do jq --tab . $f >.t && mv .t $f; done" },
  { "xmllint", "xml svg", 150, "for f in *; do xmllint --nonet --format $f >.t && mv .t $f; done" },
  { "taplo", "toml", 200, "taplo format -o reorder_keys=true -o align_entries=true *" },
  { "yamlfmt", "yml yaml", 200, "for f in *; do yamlfmt -formatter indent=3 $f; done" },
  { "djlint", "html", 60, "djlint --reformat --quiet ." },
  { "isort", "py", 200, "isort -q --force-single-line-imports ." },
  { "mdformat", "md", 100, "mdformat --wrap 60 ." },
}

local function middle_word(text)
  return text:find("%f[%a]%l%l%l+", math.floor(#text / 2))
end

--- What a faulty tool might do to a right answer.
local DAMAGES = {
  ["a log line before the text"] = function(answer)
    return "config loaded\n" .. answer
  end,
  ["a message in place of the text"] = function()
    return "0 files were updated.\n"
  end,
  ["the last tenth cut off"] = function(answer)
    return answer:sub(1, math.floor(#answer * 0.9)) .. "\n"
  end,
  ["one letter changed"] = function(answer)
    local at = middle_word(answer)
    return at and answer:sub(1, at - 1) .. (answer:sub(at, at) == "q" and "z" or "q") .. answer:sub(at + 1)
  end,
  ["one line lost"] = function(answer)
    local at = middle_word(answer)
    return at and answer:sub(1, at):gsub("[^\n]*$", "") .. answer:sub(at):gsub("^[^\n]*\n", "")
  end,
}

local function files_by_extension(folders)
  local found = vim.defaulttable(function()
    return {}
  end)
  for _, folder in ipairs(folders) do
    for name, type in vim.fs.dir(folder, { depth = 12 }) do
      local size = type == "file" and vim.uv.fs_stat(folder .. "/" .. name).size or 0
      if size > 0 and size <= LARGEST_FILE then
        table.insert(found[name:match("%.(%w+)$") or ""], folder .. "/" .. name)
      end
    end
  end
  return found
end

local function make_pairs(folder, name, extensions, count, command, found)
  local kinds = vim.split(extensions, " ")
  for _, extension in ipairs(kinds) do
    local files = found[extension]
    table.sort(files)
    for index = 1, #files, math.max(1, #files * #kinds / count) do
      local file = files[math.floor(index)]
      for _, side in ipairs({ "before", "after" }) do
        support.write(("%s/%s/f%d.%s"):format(folder, side, math.floor(index), extension), support.read(file))
      end
    end
  end
  -- Files that the tool cannot parse stay as they are.
  local env = { PATH = tools.bin(name) .. ":" .. vim.env.PATH }
  vim.system({ "sh", "-c", command .. " >/dev/null 2>&1" }, { cwd = folder .. "/after", env = env }):wait()
end

local function objection(name, text, answer)
  local definition = require("preen.tool.catalog").builtin("formatter", name)
  local ctx = require("preen.tool.context").contextOf(0)
  local claim = { name = name, definition = definition, ctx = ctx, text = text, answer = answer }
  return require("preen.tool.accept").objectionTo(claim), definition.changes ~= "content"
end

local work = arg[1]
local found = files_by_extension({ unpack(arg, 2) })
vim.fn.mkdir(work, "p")
vim.fn.chdir(work)
local total, refused, tried, caught = 0, 0, {}, {}
for _, formatter in ipairs(FORMATTERS) do
  local name, folder = formatter[1], work .. "/" .. formatter[1]
  if not vim.uv.fs_stat(folder) then
    vim.fn.chdir(support.root)
    make_pairs(folder, name, formatter[2], formatter[3], formatter[4], found)
    vim.fn.chdir(work)
  end
  local changed, wrong = 0, 0
  for file in vim.fs.dir(folder .. "/before") do
    local function read(side)
      return (support.read(("%s/%s/%s"):format(folder, side, file)):gsub("^\239\187\191", ""):gsub("\r\n", "\n"))
    end
    local text, answer = read("before"), read("after")
    if text ~= answer and is_utf8(text) and is_utf8(answer) then
      changed = changed + 1
      local reason, lays_out = objection(name, text, answer)
      if reason then
        wrong = wrong + 1
        io.write(("%s/%s: %s\n"):format(name, file, reason))
      end
      for title, damage in pairs(lays_out and DAMAGES or {}) do
        local damaged = damage(answer)
        tried[title] = (tried[title] or 0) + (damaged and 1 or 0)
        caught[title] = (caught[title] or 0) + (damaged and objection(name, text, damaged) and 1 or 0)
      end
    end
  end
  io.write(("%s: %d refused of %d changed files\n"):format(name, wrong, changed))
  io.flush()
  total, refused = total + changed, refused + wrong
end
io.write(("in all: %d refused of %d changed files\n"):format(refused, total))
for title, count in vim.spairs(tried) do
  io.write(("%s: %d caught of %d\n"):format(title, caught[title], count))
end
