-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____attributes = require("preen.auto.attributes")
local ATTRIBUTES_FILE = ____attributes.ATTRIBUTES_FILE
local marksOf = ____attributes.marksOf
local ____claim = require("preen.auto.claim")
local relativeTo = ____claim.relativeTo
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local ____generated_2Dheader = require("preen.auto.generated-header")
local hasGeneratedHeader = ____generated_2Dheader.hasGeneratedHeader
local LOCK_FILES = {
    "%.lock$",
    "[.-]lock%.%a+$",
    "^npm%-shrinkwrap%.json$",
    "^pylock%..*toml$",
    "^Package%.resolved$"
}
local LOCK_EXTENSIONS = {
    "lock",
    "json",
    "jsonc",
    "yaml",
    "yml",
    "toml",
    "hcl",
    "resolved"
}
local UNPACKED_RELEASE = "%a%-v?%d+%.%d+%.%d+$"
local FOREIGN_FOLDERS = {
    node_modules = "vendored",
    ["site-packages"] = "vendored",
    vendor = "vendored",
    _vendor = "vendored",
    vendored = "vendored",
    bundled = "vendored",
    bower_components = "vendored",
    [".yarn"] = "vendored",
    googletest = "vendored",
    third_party = "vendored",
    ["third-party"] = "vendored",
    thirdparty = "vendored",
    ["3rdparty"] = "vendored",
    testdata = "fixtures",
    test_data = "fixtures",
    ["test-data"] = "fixtures",
    fixtures = "fixtures",
    __fixtures__ = "fixtures",
    __snapshots__ = "fixtures"
}
local TEST_FOLDERS = {"test", "tests", "spec", "__tests__"}
local TEST_INPUTS = {
    "data",
    "resources",
    "golden",
    "snapshots",
    "corpus",
    "inputs",
    "sample",
    "samples"
}
local function nameReason(name)
    local extension = string.match(name, "%.(%a+)$", -10)
    if extension == nil then
        extension = ""
    end
    if __TS__StringEndsWith(name, ".min." .. extension) then
        return "it is minified"
    end
    local isLock = __TS__ArrayIncludes(LOCK_EXTENSIONS, extension) and __TS__ArraySome(
        LOCK_FILES,
        function(____, pattern) return matches(
            vim.fs.basename(name),
            pattern
        ) end
    )
    return isLock and "it is a lock file" or nil
end
local function foreignFolder(path)
    local vendored, fixtures, tests = nil
    for name in string.gmatch(path, "([^/]+)/") do
        if FOREIGN_FOLDERS[name] == "vendored" then
            if vendored == nil then
                vendored = name
            end
        elseif FOREIGN_FOLDERS[name] ~= nil or matches(name, UNPACKED_RELEASE) then
            if fixtures == nil then
                fixtures = name
            end
        elseif tests ~= nil and __TS__ArrayIncludes(TEST_INPUTS, name) then
            if fixtures == nil then
                fixtures = name
            end
        elseif __TS__ArrayIncludes(TEST_FOLDERS, name) then
            if tests == nil then
                tests = name
            end
        end
    end
    return vendored, fixtures, tests
end
local function lacksManifest(____bindingPattern0, ____bindingPattern1)
    local manifests
    manifests = ____bindingPattern0.manifests
    local folders
    folders = ____bindingPattern1.folders
    local ____opt_0 = manifests
    return (____opt_0 and __TS__ArrayEvery(
        manifests,
        function(____, name) return __TS__ArrayEvery(
            folders,
            function(____, folder) return findIn(folder, name) == nil end
        ) end
    )) == true
end
function ____exports.foreignness(name, chain, ____bindingPattern0)
    local mention
    local claim
    local tool
    tool = ____bindingPattern0.tool
    claim = ____bindingPattern0.claim
    mention = ____bindingPattern0.mention
    local marks = marksOf(chain, name)
    if marks.vendored == true then
        return ATTRIBUTES_FILE .. " marks the file as vendored"
    end
    local top = chain.folders[#chain.folders]
    local home = (top and top.isRoot) == true and top or claim and claim.folder
    if home == nil then
        return nil
    end
    local vendored, fixtures, tests = foreignFolder(relativeTo(home, name))
    if vendored ~= nil and marks.vendored ~= false then
        return ("it is vendored, in " .. vendored) .. "/"
    end
    if tests ~= nil and (claim or mention) == nil and lacksManifest(tool, chain) then
        local ____tests_8 = tests
        local ____opt_6 = tool.manifests
        return (("it is a sample in " .. ____tests_8) .. "/, since the project has no ") .. (____opt_6 and ____opt_6[1] or "")
    end
    if fixtures == nil then
        return nil
    end
    local isRun = (claim and claim.rank) == 0 and select(
        2,
        foreignFolder(relativeTo(home, claim.folder.path .. "/"))
    ) == nil
    local ____isRun_11
    if isRun then
        ____isRun_11 = nil
    else
        ____isRun_11 = ("it is in " .. fixtures) .. "/, where no hook or script of the project runs it"
    end
    return ____isRun_11
end
function ____exports.protection(document, chain)
    local byName = nameReason(document.name)
    if byName ~= nil then
        return byName
    end
    local marks = marksOf(chain, document.name)
    if marks.unreadable == true then
        return ATTRIBUTES_FILE .. " cannot be read"
    end
    if marks.generated == true then
        return ATTRIBUTES_FILE .. " marks the file as generated"
    end
    return hasGeneratedHeader(document) and "its header says that it is generated" or nil
end
return ____exports
