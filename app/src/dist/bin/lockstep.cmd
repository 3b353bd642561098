@echo off
rem Starts Lockstep. Reads JAVA_HOME, JAVA_OPTS and LOCKSTEP_CLASSPATH (plug-in jars).
setlocal
set "LOCKSTEP_JAVA=java"
if defined JAVA_HOME set "LOCKSTEP_JAVA=%JAVA_HOME%\bin\java.exe"
set "LOCKSTEP_JARS=%~dp0..\lockstep.jar"
if defined LOCKSTEP_CLASSPATH set "LOCKSTEP_JARS=%LOCKSTEP_JARS%;%LOCKSTEP_CLASSPATH%"
"%LOCKSTEP_JAVA%" -Xlog:disable "-Xlog:all=warning:stderr" -XX:+DisplayVMOutputToStderr ^
  -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED ^
  %JAVA_OPTS% -cp "%LOCKSTEP_JARS%" dev.lockstep.app.cli.Main %*
exit /b %ERRORLEVEL%
