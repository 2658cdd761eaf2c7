-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____temp_2Dfile = require("preen.process.temp-file")
local temporaryCopy = ____temp_2Dfile.temporaryCopy
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
function ____exports.isConfigured(____bindingPattern0, ____bindingPattern1)
    local config
    config = ____bindingPattern0.default_config
    local dirname
    dirname = ____bindingPattern1.dirname
    local names = config and config.names or ({})
    return #names > 0 and __TS__ArraySome(
        projectFolders(dirname),
        function(____, folder) return markerIn(folder, names) ~= nil end
    )
end
function ____exports.copyInMirror(tool, ctx, text)
    if (tool.temp_dir or settings.temp_dir) ~= nil then
        return nil
    end
    local root = repositoryRoot(ctx.dirname) or vim.fs.dirname(ctx.dirname)
    return require("preen.process.mirror").mirroredCopy(ctx.filename, text, root)
end
function ____exports.copyForTool(tool, ctx, text)
    local ____compute_result_2 = compute(tool.real_path, tool, ctx)
    if ____compute_result_2 == nil then
        ____compute_result_2 = tool.tmpfile_format == nil and (____exports.isConfigured(tool, ctx) or not isDirectory(ctx.dirname))
    end
    local needsPath = ____compute_result_2
    local ____temp_3
    if needsPath == false then
        ____temp_3 = nil
    else
        ____temp_3 = ____exports.copyInMirror(tool, ctx, text)
    end
    local mirrored = ____temp_3
    if mirrored ~= nil then
        return mirrored
    end
    local folder = tool.temp_dir or settings.temp_dir
    local ____temporaryCopy_7 = temporaryCopy
    local ____ctx_filename_5 = ctx.filename
    local ____text_6 = text
    local ____temp_4
    if folder == nil then
        ____temp_4 = nil
    else
        ____temp_4 = userPath(folder)
    end
    return ____temporaryCopy_7(____ctx_filename_5, ____text_6, ____temp_4, tool.tmpfile_format)
end
return ____exports
