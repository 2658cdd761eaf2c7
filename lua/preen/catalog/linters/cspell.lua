-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local packageKey = ____code_2Dsigns.packageKey
local CONFIG_NAMES = {
    ".cspell.*",
    "cspell.json",
    "cspell.jsonc",
    "cspell.yaml",
    "cspell.yml",
    "cspell.config.*",
    "cSpell.json",
    ".cSpell.json"
}
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
    {"cspell", ".cspell", "cspell.config"},
    function(____, stem) return __TS__ArrayMap(
        {"json", "jsonc", "yaml", "yml"},
        function(____, ending) return (stem .. ".") .. ending end
    ) end
)))
__TS__SparseArrayPush(____array_0, "cSpell.json", ".cSpell.json")
local DATA_CONFIGS = {__TS__SparseArraySpread(____array_0)}
local function refine(finding)
    local text = string.match(finding.message, "%((.-)%)")
    local suggestions = string.match(finding.message, " fix: %((.-)%)")
    if suggestions == nil then
        suggestions = ""
    end
    local ____finding_1 = finding
    local line = ____finding_1.line
    local column = ____finding_1.column
    local fixes = __TS__ArrayMap(
        vim.split(suggestions, ", ", {plain = true, trimempty = true}),
        function(____, replacement) return {title = ("Change to \"" .. replacement) .. "\"", safe = false, edits = {{line = line, column = column, text = text, replacement = replacement}}} end
    )
    return __TS__ObjectAssign({}, finding, {text = text, fixes = fixes})
end
local ____temp_4 = {description = "Checks spelling in code and prose.", url = "https://cspell.org/", install = "npm install -g cspell", filetypes = {"*"}}
local ____temp_5 = {
    "lint",
    "--no-color",
    "--no-progress",
    "--no-summary",
    "--reporter=default",
    "stdin://$FILENAME"
}
local ____NODE_BIN_6 = NODE_BIN
local ____temp_7 = {flag = "--config", position = 1, names = CONFIG_NAMES}
local ____temp_8 = {{files = DATA_CONFIGS, keys = {"ignorePaths"}, syntax = "gitignore"}}
local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
    {"", ".config/", ".vscode/"},
    function(____, folder)
        local ____array_2 = __TS__SparseArrayNew(
            folder .. "*cspell*js",
            folder .. "*cspell*ts",
            unpack(naming(
                {folder .. "*cspell*"},
                "import%s*[:=]",
                "import%s*/[/*]",
                "reporters",
                "usePnP"
            ))
        )
        __TS__SparseArrayPush(
            ____array_2,
            unpack(naming({folder .. "*cspell*.y*ml"}, "%f[%w]import%f[%W]"))
        )
        return {__TS__SparseArraySpread(____array_2)}
    end
)))
__TS__SparseArrayPush(
    ____array_3,
    packageKey("cspell")
)
____exports.default = {
    meta = ____temp_4,
    command = "cspell",
    args = ____temp_5,
    local_dirs = ____NODE_BIN_6,
    default_config = ____temp_7,
    ignore_lists = ____temp_8,
    executes_code = {__TS__SparseArraySpread(____array_3)},
    positions = {unit = "utf16", line_breaks = {}},
    severity = 3,
    parser = fromPattern("^(.-):(%d+):(%d+) %- (.+)$", {"file", "line", "column", "message"}, refine),
    paths = {instead_of = {"stdin://$FILENAME"}, args = {"--no-must-find-files"}},
    auto = {commands = {"cspell lint", "cspell", "cspell-cli lint", "cspell-cli"}, hooks = {"streetsidesoftware/cspell-action"}, flags = {files = {"-c", "--config"}, excludes = {"-e", "--exclude"}}}
}
return ____exports
