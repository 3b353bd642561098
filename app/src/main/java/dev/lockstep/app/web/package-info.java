/**
 * The local web server behind {@code lockstep serve}: the page's files, a few JSON routes, and the
 * guards round them. Start at {@link dev.lockstep.app.web.WebServer}.
 */
package dev.lockstep.app.web;
