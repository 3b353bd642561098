/**
 * The command line and the web page. Nothing below this package is API: a class is public only so
 * that the program's other packages can reach it.
 */
package dev.lockstep.app;
