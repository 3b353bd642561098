/** Reading and writing: combinations as people type them, requests, answers and files. */
package dev.lockstep.app.io;
