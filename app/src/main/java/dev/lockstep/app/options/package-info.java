/** What commands share: their base class, and the flags that several of them take. */
package dev.lockstep.app.options;
