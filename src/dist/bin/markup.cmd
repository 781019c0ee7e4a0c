@echo off
rem Runs the markup command from wherever its archive was unpacked.
setlocal DisableDelayedExpansion
set "MARKUP_LIB=%~dp0..\lib"
set "MARKUP_JAVA=java.exe"
if not defined JAVA_HOME goto run
set "MARKUP_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%MARKUP_JAVA%" goto nojava

:run
set "MARKUP_PATH=%MARKUP_LIB%\*"
if defined MARKUP_CLASSPATH set "MARKUP_PATH=%MARKUP_PATH%;%MARKUP_CLASSPATH%"
"%MARKUP_JAVA%" "@%MARKUP_LIB%\java.options" %JAVA_OPTS% -cp "%MARKUP_PATH%" dev.markup.cli.Main %*
rem 9009 is cmd's own status for a program that it cannot find.
if not %ERRORLEVEL% == 9009 exit /b %ERRORLEVEL%

:nojava
echo markup: cannot find java.exe; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2
