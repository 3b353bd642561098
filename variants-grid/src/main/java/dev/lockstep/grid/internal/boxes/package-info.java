/** Short plans of boxes in any dimension, under any rules and on the torus, by annealing. */
package dev.lockstep.grid.internal.boxes;
