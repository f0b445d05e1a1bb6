@echo off
rem Builds what is missing or stale, then runs the weber command. It works from any folder.
setlocal DisableDelayedExpansion
set "WEBER_ROOT=%~dp0"
call "%WEBER_ROOT%releng\org.weberlayout.cli.dist\bin\find-java.cmd"
if errorlevel 1 exit /b 1
if "%~1"=="ide" if not "%~2"=="--help" if not "%~2"=="-h" goto ide

call :build releng/org.weberlayout.cli.dist "the command"
if errorlevel 1 exit /b 1
rem Without "call", which would expand each percent sign in a file name once more.
"%WEBER_ROOT%releng\org.weberlayout.cli.dist\target\weber\bin\weber.cmd" %*
exit /b %ERRORLEVEL%

:ide
call :build releng/org.weberlayout.product "the workbench" features
if errorlevel 1 exit /b 1
"%WEBER_ROOT%releng\org.weberlayout.product\target\weber-layout\windows-x86_64\weber-layout.cmd" %2 %3 %4 %5 %6 %7 %8 %9
exit /b %ERRORLEVEL%

:build
pushd "%WEBER_ROOT%"
"%WEBER_JAVA%" -XX:TieredStopAtLevel=1 releng\windows\src\BuildIfStale.java %1 %2 %3 <nul
set WEBER_STATUS=%ERRORLEVEL%
popd
exit /b %WEBER_STATUS%
