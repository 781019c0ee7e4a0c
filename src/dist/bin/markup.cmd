@echo off
rem Runs the markup command from wherever its archive was unpacked.
setlocal DisableDelayedExpansion
set "MARKUP_LIB=%~dp0..\lib"
for %%j in (java.exe) do set "MARKUP_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "MARKUP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if exist "%MARKUP_JAVA%" goto run
echo markup: cannot find java.exe; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:run
"%MARKUP_JAVA%" "@%MARKUP_LIB%\java.options" %JAVA_OPTS% -cp "%MARKUP_LIB%\*" dev.markup.cli.Main %*
exit /b %ERRORLEVEL%
