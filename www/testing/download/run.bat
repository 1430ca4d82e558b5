@echo off
rem Usage: run.bat my-solution.exe
setlocal
if "%~1"=="" (
  echo Give the command that runs your program, such as: run.bat my-solution.exe
  pause
  exit /b 2
)
set "here=%~dp0"
if not exist "%here%tests\000.in" (
  echo The folder "tests" is missing. Unpack the whole archive first.
  exit /b 2
)
set number=1000

:next
set "name=%number:~1%"
if not exist "%here%tests\%name%.in" (
  echo All tests passed.
  exit /b 0
)
set /a number+=1
echo tests\%name%.in
call %* < "%here%tests\%name%.in" > "%here%output.txt"
if not "%errorlevel%"=="0" (
  echo Crash: exit code %errorlevel%
  exit /b 1
)
call :compare
if not errorlevel 1 goto next
echo Wrong answer. Expected:
type "%here%tests\%name%.ans"
echo Yours:
type "%here%output.txt"
exit /b 1

rem Compares word by word. A third word on a line is enough to tell that there are too many.
:compare
rem Leaving a setlocal restores the folder that it began in, so the pushd must be inside it.
setlocal EnableDelayedExpansion
pushd "!here!"
set "right=."
set "yours=."
for /f "usebackq tokens=1" %%a in ("tests\%name%.ans") do set "right=!right! %%a"
for /f "usebackq tokens=1-3" %%a in ("output.txt") do (
  set "yours=!yours! %%a"
  if not "%%b"=="" set "yours=!yours! %%b"
  if not "%%c"=="" set "yours=!yours! %%c"
)
popd
if "!yours!"=="!right!" exit /b 0
exit /b 1
