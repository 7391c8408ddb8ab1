@echo off
rem Puts JIT Workbench into this user's Start menu. Run it again after moving this folder.
setlocal
set "JIT_HOME=%~dp0"
powershell -NoProfile -Command "$s = (New-Object -ComObject WScript.Shell).CreateShortcut([Environment]::GetFolderPath('Programs') + '\JIT Workbench.lnk'); $s.TargetPath = $env:JIT_HOME + 'jit-workbench.cmd'; $s.IconLocation = $env:JIT_HOME + 'jit.ico'; $s.Save()"
if not errorlevel 1 echo JIT Workbench is in the Start menu.
pause
