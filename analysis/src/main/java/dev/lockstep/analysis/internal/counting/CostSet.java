package dev.lockstep.analysis.internal.counting;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.AbstractSequentialIterator;
import com.google.common.collect.Iterators;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The costs that occur in {@link CostCounts} from a low to a high one, as an unmodifiable view. */
final class CostSet extends AbstractSet<Long> implements NavigableSet<Long> {
  private final CostCounts counts;
  private final long low;
  private final long high;
  private final boolean ascending;

  /** Counted when first asked for. */
  private int size = -1;

  CostSet(CostCounts counts) {
    this(counts, 0, Long.MAX_VALUE, true);
  }

  private CostSet(CostCounts counts, long low, long high, boolean ascending) {
    this.counts = counts;
    this.low = low;
    this.high = high;
    this.ascending = ascending;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return value instanceof Long cost && low <= cost && cost <= high && counts.count(cost) > 0;
  }

  @Override
  public boolean isEmpty() {
    return nearest(low, true, true) == null;
  }

  @Override
  public int size() {
    int known = size;
    if (known < 0) {
      known = Iterators.size(iterator());
      size = known;
    }
    return known;
  }

  @Override
  public Iterator<Long> iterator() {
    return new AbstractSequentialIterator<>(ceiling(ascending ? low : high)) {
      @Override
      protected @Nullable Long computeNext(Long previous) {
        return higher(previous);
      }
    };
  }

  @Override
  public Iterator<Long> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public Comparator<Long> comparator() {
    return ascending ? Comparator.naturalOrder() : Collections.reverseOrder();
  }

  @Override
  public Long first() {
    return iterator().next();
  }

  @Override
  public Long last() {
    return descendingIterator().next();
  }

  @Override
  public @Nullable Long lower(Long cost) {
    return nearest(cost, !ascending, false);
  }

  @Override
  public @Nullable Long floor(Long cost) {
    return nearest(cost, !ascending, true);
  }

  @Override
  public @Nullable Long ceiling(Long cost) {
    return nearest(cost, ascending, true);
  }

  @Override
  public @Nullable Long higher(Long cost) {
    return nearest(cost, ascending, false);
  }

  @Override
  public Long pollFirst() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Long pollLast() {
    throw new UnsupportedOperationException();
  }

  @Override
  public NavigableSet<Long> descendingSet() {
    return new CostSet(counts, low, high, !ascending);
  }

  @Override
  public NavigableSet<Long> subSet(Long from, boolean withFrom, Long to, boolean withTo) {
    checkArgument(comparator().compare(from, to) <= 0, "%s comes after %s", from, to);
    return tailSet(from, withFrom).headSet(to, withTo);
  }

  @Override
  public SortedSet<Long> subSet(Long from, Long to) {
    return subSet(from, true, to, false);
  }

  @Override
  public NavigableSet<Long> headSet(Long to, boolean inclusive) {
    return beyond(to, !ascending, inclusive);
  }

  @Override
  public SortedSet<Long> headSet(Long to) {
    return headSet(to, false);
  }

  @Override
  public NavigableSet<Long> tailSet(Long from, boolean inclusive) {
    return beyond(from, ascending, inclusive);
  }

  @Override
  public SortedSet<Long> tailSet(Long from) {
    return tailSet(from, true);
  }

  private CostSet beyond(long cost, boolean up, boolean inclusive) {
    Long end = nearest(cost, up, inclusive);
    return end == null
        ? new CostSet(counts, 1, 0, ascending)
        : new CostSet(counts, up ? end : low, up ? high : end, ascending);
  }

  private @Nullable Long nearest(long cost, boolean up, boolean inclusive) {
    long far = up ? high : low;
    if (cost == far ? !inclusive : up == (cost > far)) {
      return null;
    }
    long step = inclusive ? 0 : 1;
    long found = counts.nearest(up ? Math.max(low, cost + step) : Math.min(high, cost - step), up);
    return low <= found && found <= high ? found : null;
  }
}
