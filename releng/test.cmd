@echo off
rem Lints, builds and tests everything. Arguments go to Maven.
setlocal DisableDelayedExpansion
call "%~dp0org.weberlayout.cli.dist\bin\find-java.cmd"
if errorlevel 1 exit /b 1
pushd "%~dp0.."
call .\mvnw.cmd --batch-mode --no-transfer-progress -Plint clean verify %*
set WEBER_STATUS=%ERRORLEVEL%
popd
exit /b %WEBER_STATUS%
