package dev.lockstep.formats.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Piles blocks on dials, each as low as it fits. Nested blocks that come widest first leave no
 * gaps, so the pile is then as high as the sum of its blocks.
 */
final class BlockStack {
  private record Block(BitSet dials, long base, long top) {}

  private final List<Block> lowestFirst = new ArrayList<>();
  private long height;

  /** Places a block over some dials and returns the level of its base. */
  long place(BitSet dials, long thickness) {
    long base = 0;
    for (Block block : lowestFirst) {
      if (block.dials().intersects(dials) && block.base() < base + thickness) {
        base = Math.max(base, block.top());
      }
    }
    lowestFirst.add(new Block(dials, base, base + thickness));
    lowestFirst.sort(Comparator.comparingLong(Block::base));
    height = Math.max(height, base + thickness);
    return base;
  }

  long height() {
    return height;
  }
}
