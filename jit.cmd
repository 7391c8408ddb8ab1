@echo off
rem The jit command on Windows. It builds what it needs on first use.
rem After a change to the source, delete analysis\cli\target\jit.jar to have it built again,
rem and repository\product\target for the workbench.
setlocal
set "root=%~dp0"
set "root=%root:~0,-1%"
set "jar=%root%\analysis\cli\target\jit.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if "%~1"=="workbench" if not exist "%root%\repository\product\target\products" (
    echo jit: building the workbench, once. This needs Maven 3.9, downloads libraries and can take a few minutes. 1>&2
    call mvn -B -q -f "%root%\pom.xml" --global-settings "%root%\.mvn\settings.xml" -Dquick -Dmaven.test.skip package 1>&2
    if errorlevel 1 exit /b 2
)
if not exist "%jar%" (
    echo jit: building the command line, once. The first build downloads libraries and can take a few minutes. 1>&2
    call mvn -B -q -f "%root%\pom.xml" --global-settings "%root%\.mvn\settings.xml" -Dquick -Dmaven.test.skip -Dcli -pl analysis/cli -am package 1>&2
    if errorlevel 1 exit /b 2
)
"%java%" -Xmx720m -XX:+UseSerialGC "-Djit.root=%root%" %JIT_JAVA_OPTIONS% -jar "%jar%" %*
exit /b %errorlevel%
