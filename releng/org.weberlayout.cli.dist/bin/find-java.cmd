@echo off
rem Sets WEBER_JAVA to a Java 17 or newer, or fails with a plain message.
set "WEBER_JAVA=java"
if defined JAVA_HOME set "WEBER_JAVA=%JAVA_HOME%\bin\java.exe"

rem Java knows this option from version 17 on.
"%WEBER_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
if %ERRORLEVEL%==0 exit /b 0
echo weber: Java 17 or newer is needed, but "%WEBER_JAVA%" is missing or older. Install it, or point JAVA_HOME at it. 1>&2
exit /b 1
