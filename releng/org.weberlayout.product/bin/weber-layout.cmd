@echo off
rem Starts the Weber Layout workbench. WEBER_OPTS holds extra options for Java, such as -Xmx8g.
setlocal
set "WORKSPACE=%USERPROFILE%\weber-workspace"
set "INSTALLED=%~dp0"
set "SIRIUS="
set /p REPOSITORY=<"%INSTALLED%configuration\sirius-repositories.txt"

:option
if "%~1"=="" goto find
if "%~1"=="--sirius" goto sirius
if not "%~1"=="--workspace" goto usage
if "%~2"=="" goto usage
rem The dot keeps a backslash at the end from escaping the closing quote.
set "WORKSPACE=%~f2\."
shift
shift
goto option

:sirius
set "SIRIUS=yes"
shift
if "%~1"=="" goto find
if "%~1"=="--workspace" goto option
set "REPOSITORY=%~1"
if exist "%~1\" set "REPOSITORY=file:/%~f1"
set "REPOSITORY=%REPOSITORY:\=/%"
shift
goto option

:find
call "%INSTALLED%configuration\find-java.cmd"
if errorlevel 1 (
  pause
  exit /b 1
)
pushd "%INSTALLED%plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%INSTALLED%plugins\%%f"
popd

if not defined SIRIUS goto ready
findstr /b /l "org.eclipse.sirius.ui.properties," "%INSTALLED%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info" >nul
if not errorlevel 1 goto ready
echo weber: installing Sirius ... 1>&2
"%WEBER_JAVA%" %WEBER_OPTS% -cp "%LAUNCHER%" "@%INSTALLED%configuration\sirius-install.args" -repository "%REPOSITORY%"
if errorlevel 1 (
  echo weber: Sirius 7.4 or 7.5 could not be installed. 1>&2
  pause
  exit /b 1
)

:ready
set "PRINTED=%TEMP%\weber-layout-%RANDOM%.txt"

rem Eclipse asks for a restart with exit code 23; with 24 it also prints the workspace to go on in.
:start
"%WEBER_JAVA%" -XX:MaxRAMPercentage=50 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 %WEBER_OPTS% -jar "%LAUNCHER%" -data "%WORKSPACE%" >"%PRINTED%"
set STATUS=%ERRORLEVEL%
if %STATUS%==24 for /f "usebackq delims=" %%l in ("%PRINTED%") do set "WORKSPACE=%%l"
if %STATUS%==24 goto start
if %STATUS%==23 goto start
type "%PRINTED%"
del "%PRINTED%"
exit /b %STATUS%

:usage
echo weber: the workbench takes two options: --workspace DIR and --sirius [REPOSITORY] 1>&2
exit /b 2
