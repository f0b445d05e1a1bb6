@echo off
rem Starts the weber command. WEBER_OPTS holds extra options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
call "%~dp0find-java.cmd"
if errorlevel 1 exit /b 1

rem Java loses each character of its command line that the ANSI code page lacks. So the arguments
rem go by the environment, and folders by their short names.
set WEBER_ARGUMENTS=%*
for %%d in ("%~dp0..") do set "WEBER_HOME=%%~sd"
for %%d in ("%TEMP%\.") do set "WEBER_TEMP=%%~sd"

rem The command writes UTF-8. Redirected input keeps chcp from swallowing ours.
set "WEBER_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "WEBER_CODE_PAGE=%%p"
if defined WEBER_CODE_PAGE chcp 65001 >nul <nul
"%WEBER_JAVA%" "@%WEBER_HOME%\bin\java.options" "-Djava.io.tmpdir=%WEBER_TEMP%\." %WEBER_OPTS% -jar "%WEBER_HOME%\lib\weber.jar"
set WEBER_STATUS=%ERRORLEVEL%
if defined WEBER_CODE_PAGE chcp %WEBER_CODE_PAGE% >nul <nul
exit /b %WEBER_STATUS%
