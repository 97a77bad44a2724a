@echo off
rem Runs Visor with the first 64-bit Java 17 or later that it finds.
setlocal
rem The short form of the path: Java 17 cannot read letters outside the system's code page.
set "VISOR_ROOT=%~sdp0."
set "VISOR_JAVA="

call :try "%VISOR_ROOT%\runtime\bin\java.exe"
if defined JAVA_HOME call :try "%JAVA_HOME:"=%\bin\java.exe"
for %%J in (java.exe) do call :try "%%~$PATH:J"
for %%V in ("Eclipse Adoptium" Microsoft Java Zulu "Amazon Corretto" BellSoft) do call :vendor "%ProgramFiles%\%%~V"
if not defined VISOR_JAVA goto missing

if "%~1"=="" goto window
"%VISOR_JAVA%" "@%VISOR_ROOT%\assets\jvm.options" "-Dvisor.root=%VISOR_ROOT%" -cp "%VISOR_ROOT%\lib\*" dev.visor.cli.Main %*
exit /b %errorlevel%

:window
rem No console stays open: closing one would end the relay, and with it the game's connection.
start "" "%VISOR_JAVA:~0,-4%w.exe" "@%VISOR_ROOT%\assets\jvm.options" "-Dvisor.root=%VISOR_ROOT%" -cp "%VISOR_ROOT%\lib\*" dev.visor.cli.Main
exit /b 0

:vendor
for /d %%D in ("%~1\*") do call :try "%%~D\bin\java.exe"
exit /b 0

:try
if defined VISOR_JAVA exit /b 0
if not exist "%~1" exit /b 0
rem An older Java cannot load the class, and a 32-bit one does not know the option.
"%~1" -XX:+UseCompressedOops --dry-run -cp "%VISOR_ROOT%\lib\*" dev.visor.cli.Main >nul 2>nul
if "%errorlevel%"=="0" set "VISOR_JAVA=%~1"
exit /b 0

:missing
echo Visor needs 64-bit Java 17 or later. Get it from https://adoptium.net and start Visor again. 1>&2
if "%~1"=="" pause
exit /b 1
