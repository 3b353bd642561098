package dev.lockstep.analysis.internal.corners;

/** A set of millions of keys, by linear probing. Many threads may ask while none adds. */
final class KeySet {
  /** A key is stored as its complement, so that 0 is a free slot. */
  private long[] slots = new long[64];

  private int size;

  boolean contains(long key) {
    return slots[slot(key)] != 0;
  }

  /** Whether the key is new. */
  boolean add(long key) {
    if (contains(key)) {
      return false;
    }
    if (++size > slots.length / 3 * 2) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long stored : old) {
        if (stored != 0) {
          slots[slot(~stored)] = stored;
        }
      }
    }
    slots[slot(key)] = ~key;
    return true;
  }

  private int slot(long key) {
    int mask = slots.length - 1;
    int at = (int) CornerSpace.hash(key) & mask;
    while (slots[at] != 0 && slots[at] != ~key) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
