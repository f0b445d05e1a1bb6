@echo off
rem Starts the Weber Layout workbench. WEBER_OPTS holds extra options for Java, such as -Xmx8g.
setlocal
set "WORKSPACE=%USERPROFILE%\weber-workspace"
if "%~1"=="" goto find
if not "%~1"=="--workspace" goto usage
if "%~2"=="" goto usage
if not "%~3"=="" goto usage
rem The dot keeps a backslash at the end from escaping the closing quote.
set "WORKSPACE=%~f2\."

:find
set "WEBER_JAVA=java"
if defined JAVA_HOME set "WEBER_JAVA=%JAVA_HOME%\bin\java.exe"
"%WEBER_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo weber: Java 17 or newer is needed. Install it, or point JAVA_HOME at it. 1>&2
  pause
  exit /b 1
)
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%f"

set "PRINTED=%TEMP%\weber-layout-%RANDOM%.txt"

rem Eclipse asks for a restart with exit code 23; with 24 it also prints the workspace to go on in.
:start
"%WEBER_JAVA%" -XX:MaxRAMPercentage=50 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -Djava.awt.headless=true %WEBER_OPTS% -jar "%LAUNCHER%" -data "%WORKSPACE%" >"%PRINTED%"
set STATUS=%ERRORLEVEL%
if %STATUS%==24 for /f "usebackq delims=" %%l in ("%PRINTED%") do set "WORKSPACE=%%l"
if %STATUS%==24 goto start
if %STATUS%==23 goto start
type "%PRINTED%"
del "%PRINTED%"
exit /b %STATUS%

:usage
echo weber: the workbench takes one option: --workspace DIR 1>&2
exit /b 2
