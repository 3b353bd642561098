package dev.lockstep.core.internal.guided;

/** Some of the numbers below a limit, with constant time to add, remove and draw one. */
final class IndexSet {
  private final int[] members;

  /** Where each member stands, from 1; 0 for the others. */
  private final int[] places;

  private int size;

  IndexSet(int limit) {
    this.members = new int[limit];
    this.places = new int[limit];
  }

  int size() {
    return size;
  }

  int get(int place) {
    return members[place];
  }

  boolean contains(int number) {
    return places[number] > 0;
  }

  void set(int number, boolean member) {
    if (member && !contains(number)) {
      members[size] = number;
      places[number] = ++size;
    } else if (!member && contains(number)) {
      int last = members[--size];
      members[places[number] - 1] = last;
      places[last] = places[number];
      places[number] = 0;
    }
  }
}
