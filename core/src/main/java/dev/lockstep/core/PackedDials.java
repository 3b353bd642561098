package dev.lockstep.core;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.ImmutableIntArray;

/**
 * Lists of dials, kept as the gaps between them at seven bits a byte, so that a plan of millions of
 * small sets fits in memory. It only appends, so whoever holds its {@link #bytes} can read on.
 */
final class PackedDials {
  private byte[] bytes = {};
  private int length;

  byte[] bytes() {
    return bytes;
  }

  /** Appends the dials, and returns where they begin. */
  int add(ImmutableIntArray dials) {
    int start = length;
    bytes = Bytes.ensureCapacity(bytes, length + 5 * dials.length(), length / 2);
    for (int i = 0; i < dials.length(); i++) {
      int gap = dials.get(i) - (i == 0 ? 0 : dials.get(i - 1));
      for (; gap >>> 7 != 0; gap >>>= 7) {
        bytes[length++] = (byte) (gap | 0x80);
      }
      bytes[length++] = (byte) gap;
    }
    return start;
  }

  /** The list of so many dials that begins at {@code start}. */
  static DialSet.Listed read(byte[] bytes, int start, int count) {
    ImmutableIntArray.Builder dials = ImmutableIntArray.builder(count);
    for (int i = 0, at = start, dial = 0; i < count; i++) {
      int shift = 0;
      do {
        dial += (bytes[at] & 0x7F) << shift;
        shift += 7;
      } while (bytes[at++] < 0);
      dials.add(dial);
    }
    return new DialSet.Listed(dials.build());
  }
}
