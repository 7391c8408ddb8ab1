@echo off
rem Opens JIT Workbench, on the files that are named or else on an example.
rem The first call only shows whether Java works, while there is still a window to say so in.
setlocal
call "%~dp0jit.cmd" --version
if errorlevel 1 (
    echo JIT Workbench needs Java 17 or later.
    pause
    exit /b 2
)
set "javaw=javaw"
if defined JAVA_HOME set "javaw=%JAVA_HOME%\bin\javaw"
start "" "%javaw%" "-Djit.home=%~dp0." -jar "%~dp0lib\jit.jar" workbench %*
