@echo off
rem Formats or lints files with preen in a headless Neovim. See `preen --help`.
setlocal DisableDelayedExpansion
rem Or cmd.exe would start an nvim.bat of the current folder.
set NoDefaultCurrentDirectoryInExePath=1
if not defined PREEN_NVIM set "PREEN_NVIM=nvim"
call "%PREEN_NVIM%" --version >nul 2>&1 <nul
if errorlevel 1 (
  echo preen: Neovim 0.10 or later is needed; put it on PATH, or name it in PREEN_NVIM>&2
  exit /b 2
)
for %%r in ("%~dp0..") do set "PREEN_ROOT=%%~fr"
"%PREEN_NVIM%" --clean --headless -l "%~dp0preen.lua" %*
