@echo off
rem Runs the airprox.jar beside this file. JAVA_HOME chooses the Java, and JAVA_OPTS adds options.
setlocal DisableDelayedExpansion

set "JAVA=java"
if not defined JAVA_HOME goto found
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:found
"%JAVA%" -XX:-UsePerfData -version >nul 2>&1
if errorlevel 1 (
  echo airprox: cannot start Java. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem Gathers the user's options without their quotes, which only a defined variable allows.
setlocal
if not defined JAVA_OPTS set JAVA_OPTS=none
if not defined JAVA_TOOL_OPTIONS set JAVA_TOOL_OPTIONS=none
if not defined JDK_JAVA_OPTIONS set JDK_JAVA_OPTIONS=none
if not defined _JAVA_OPTIONS set _JAVA_OPTIONS=none
set "GIVEN=%JAVA_OPTS:"=% %JAVA_TOOL_OPTIONS:"=% %JDK_JAVA_OPTIONS:"=% %_JAVA_OPTIONS:"=%"
endlocal & set "GIVEN=%GIVEN%"

rem Java refuses two collectors, so ours gives way.
set "COLLECTOR=-XX:+UseParallelGC -Xmn48m"
if not "%GIVEN:+UseSerialGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseParallelGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseG1GC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseZGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseShenandoahGC=%"=="%GIVEN%" set "COLLECTOR="

"%JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 %COLLECTOR% %JAVA_OPTS% -jar "%~dp0airprox.jar" %*
exit /b %errorlevel%
