@echo off
rem Runs the airprox.jar beside this file. JAVA_HOME chooses the Java, and JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:-UsePerfData -version >nul 2>&1
if errorlevel 1 (
  echo airprox: cannot start Java. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
  exit /b 1
)
set "COLLECTOR=-XX:+UseParallelGC -Xmn48m"
set | findstr /r /c:"^[_A-Z]*JAVA[_A-Z]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 %COLLECTOR% %JAVA_OPTS% -jar "%~dp0airprox.jar" %*
exit /b %errorlevel%
