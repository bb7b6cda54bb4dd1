@echo off
rem Runs beambook from the unpacked archive.
setlocal
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo beambook: Java 17 or later is needed; install it and run this again 1>&2
exit /b 1

:run
rem beambook writes UTF-8, so the console takes that code page while it runs.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" -XX:+UseParallelGC -XX:-UseAdaptiveSizePolicy -XX:MaxTenuringThreshold=1 -XX:TieredStopAtLevel=1 %BEAMBOOK_JAVA_OPTS% -jar "%~dp0..\lib\beambook.jar" %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% >nul <nul
exit /b %status%
