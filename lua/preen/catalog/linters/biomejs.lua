-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____columns = require("preen.text.columns")
local byteOffset = ____columns.byteOffset
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____biome_2Dformatter = require("preen.catalog.shared.biome-formatter")
local BIOME_CONFIG_NAMES = ____biome_2Dformatter.BIOME_CONFIG_NAMES
local BIOME_EVIDENCE = ____biome_2Dformatter.BIOME_EVIDENCE
local BIOME_FILETYPES = ____biome_2Dformatter.BIOME_FILETYPES
local biomeIgnoreLists = ____biome_2Dformatter.biomeIgnoreLists
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local LEVELS = {
    × = 1,
    ✖ = 1,
    ["!"] = 2,
    ⚠ = 2,
    i = 3,
    ℹ = 3
}
local function ruleUrl(code)
    local rule = string.match(code, "^lint/%w+/(%w+)$")
    local ____temp_0
    if rule == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ("https://biomejs.dev/linter/rules/" .. string.lower((string.gsub(rule, "%u", "-%0")))) .. "/"
    end
    return ____temp_0
end
local function markedText(lines, from, column)
    do
        local index = from
        while contains(lines[index + 1] or "", "│") do
            do
                local source = string.match(lines[index + 1] or "", "^%s*> +%d+ │ (.*)$")
                if source == nil then
                    goto __continue5
                end
                local carets = string.match(lines[index + 1 + 1] or "", "^%s*│%s+(%^+)$")
                if carets == nil or matches(lines[index + 2 + 1] or "", "^%s*>") then
                    return nil
                end
                local rest = string.sub(
                    source,
                    byteOffset(source, column - 1, "codepoint") + 1
                )
                local text = string.sub(
                    rest,
                    1,
                    byteOffset(rest, #carets, "display", {tab_width = 1})
                )
                local ____temp_1
                if text == "" then
                    ____temp_1 = nil
                else
                    ____temp_1 = text
                end
                return ____temp_1
            end
            ::__continue5::
            index = index + 1
        end
    end
    return nil
end
local function parser(output)
    local lines = outputLines(output)
    local findings = {}
    for index, heading in ipairs(lines) do
        do
            pace()
            if not contains(heading, "━") then
                goto __continue9
            end
            local file, line, column, code = string.match(heading, "^(%S.-):(%d+):(%d+) (%S+)")
            local symbol, message = string.match(lines[index + 1 + 1] or "", "^%s+(%S+) (.+)$")
            if code == nil or symbol == nil or message == nil then
                goto __continue9
            end
            local start = tonumber(column) or 1
            local text = markedText(lines, index + 3, start)
            findings[#findings + 1] = {
                file = file,
                line = tonumber(line),
                column = start,
                text = text,
                severity = LEVELS[symbol],
                code = code,
                url = ruleUrl(code),
                message = message
            }
        end
        ::__continue9::
    end
    return findings
end
____exports.default = {
    meta = {description = "Lints JavaScript, TypeScript, JSON and CSS with Biome.", url = "https://biomejs.dev/linter/", install = "npm install -g @biomejs/biome", filetypes = BIOME_FILETYPES},
    command = "biome",
    args = {"lint", "--max-diagnostics=1000", "--no-errors-on-unmatched", "$FILENAME"},
    stdin = false,
    stream = "both",
    local_dirs = NODE_BIN,
    default_config = {flag = "--config-path", position = 1, names = BIOME_CONFIG_NAMES},
    ignore_lists = biomeIgnoreLists("files", "linter"),
    temp_file = true,
    real_path = true,
    executes_code = false,
    positions = {unit = "codepoint", line_breaks = {"\r"}},
    parser = parser,
    paths = {instead_of = {"--max-diagnostics=1000", "$FILENAME"}, args = {"--max-diagnostics=none"}},
    auto = __TS__ObjectAssign({job = "lint", order = 1, commands = {"biome lint !--linter-enabled=false", "biome check !--linter-enabled=false", "biome ci !--linter-enabled=false"}, hooks = {"biome-lint", "biome-check", "biome-ci", "biome"}}, BIOME_EVIDENCE, {unless = {{file = "biome.*", key = "linter.enabled", is = "false"}, {file = "biome.*", key = "javascript.linter.enabled", is = "false", filetypes = SCRIPT_FILETYPES}, {file = "biome.*", key = "json.linter.enabled", is = "false", filetypes = {"json", "jsonc"}}, {file = "biome.*", key = "css.linter.enabled", is = "false", filetypes = {"css"}}}})
}
return ____exports
