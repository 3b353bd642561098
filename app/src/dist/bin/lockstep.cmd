@echo off
rem Starts Lockstep. Reads JAVA_HOME, JAVA_OPTS and LOCKSTEP_CLASSPATH (plug-in jars).
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

rem On its command line Java would lose letters outside the code page, and take * and ? for file names.
set LOCKSTEP_ARGUMENTS=%*

call :find_jar
if not exist "%LOCKSTEP_JAR%" goto no_jar

set "LOCKSTEP_JAVA="
for %%j in (java.exe) do set "LOCKSTEP_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto java_chosen
set "JAVA_HOME=%JAVA_HOME:"=%"
set "LOCKSTEP_JAVA=%JAVA_HOME%\bin\java.exe"
:java_chosen
if not defined LOCKSTEP_JAVA goto no_java
if not exist "%LOCKSTEP_JAVA%" goto no_java

rem In an argument, a backslash at the end of the class path would swallow the closing quote.
set "CLASSPATH=%LOCKSTEP_JAR%"
if not defined LOCKSTEP_CLASSPATH goto run
set "LOCKSTEP_CLASSPATH=%LOCKSTEP_CLASSPATH:"=%"
set "CLASSPATH=%LOCKSTEP_JAR%;%LOCKSTEP_CLASSPATH%"

:run
set "LOCKSTEP_OPTIONS=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "LOCKSTEP_OPTIONS=%LOCKSTEP_OPTIONS% -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED"
"%LOCKSTEP_JAVA%" %LOCKSTEP_OPTIONS% %JAVA_OPTS% -Dlockstep.arguments=LOCKSTEP_ARGUMENTS dev.lockstep.app.cli.Main
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem Exit code 1 is an answer about a lock, but also that of a Java that is too old or refuses an option.
"%LOCKSTEP_JAVA%" %LOCKSTEP_OPTIONS% %JAVA_OPTS% --dry-run dev.lockstep.app.cli.Main <nul >nul 2>nul
if "%ERRORLEVEL%"=="0" exit /b 1
>&2 echo lockstep: "%LOCKSTEP_JAVA%" cannot start Lockstep. It must be version 17 or later, and accept the options in JAVA_OPTS.
exit /b 69

:no_java
if defined JAVA_HOME >&2 echo lockstep: no Java in JAVA_HOME="%JAVA_HOME%" found; it needs version 17 or later
if not defined JAVA_HOME >&2 echo lockstep: no Java found; it needs version 17 or later
exit /b 69

:no_jar
>&2 echo lockstep: "%LOCKSTEP_JAR%" is missing; put the zip's bin folder on the PATH in place of a copy of this script
exit /b 69

rem Called in quotes through the PATH, a script learns its own folder only in a subroutine.
:find_jar
set "LOCKSTEP_JAR=%~dp0..\lockstep.jar"
exit /b 0
