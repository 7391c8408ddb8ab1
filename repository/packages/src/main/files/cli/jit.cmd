@echo off
rem The jit command on Windows.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if defined JAVA_HOME (where /q "%JAVA_HOME%\bin:java") else (where /q java)
if errorlevel 1 (
    echo jit: Java is missing. Install Java 17 or later, or set JAVA_HOME. 1>&2
    exit /b 2
)
"%java%" -Xmx720m -XX:+UseSerialGC "-Djit.home=%~dp0." %JIT_JAVA_OPTIONS% -jar "%~dp0lib\jit.jar" %*
exit /b %errorlevel%
