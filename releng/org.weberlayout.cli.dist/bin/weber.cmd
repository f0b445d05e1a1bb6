@echo off
rem Starts the weber command. WEBER_OPTS holds extra options for Java, such as -Xmx8g.
setlocal
set "WEBER_JAVA=java"
if defined JAVA_HOME set "WEBER_JAVA=%JAVA_HOME%\bin\java.exe"

"%WEBER_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo weber: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%WEBER_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo weber: Java 17 or newer is needed. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem The command writes UTF-8. Redirected input keeps chcp from swallowing ours.
chcp 65001 >nul <nul
"%WEBER_JAVA%" "@%~dp0java.options" %WEBER_OPTS% -jar "%~dp0..\lib\weber.jar" %*
exit /b %ERRORLEVEL%
