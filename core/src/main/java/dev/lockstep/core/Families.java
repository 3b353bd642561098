package dev.lockstep.core;

import com.google.common.base.Suppliers;
import dev.lockstep.core.internal.input.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The rotation families on the class path, as {@link ServiceLoader} finds them. */
public final class Families {
  private static final Supplier<List<RotationFamily>> ALL = Suppliers.memoize(Families::load);

  private Families() {}

  /**
   * Every family, in class-path order.
   *
   * @throws InvalidInputException if a plug-in is broken, or two families share a name
   */
  public static List<RotationFamily> all() {
    return ALL.get();
  }

  /**
   * The family with this name.
   *
   * @throws InvalidInputException if there is none; the message lists those there are
   */
  public static RotationFamily named(String name) {
    for (RotationFamily family : all()) {
      if (family.name().equals(name)) {
        return family;
      }
    }
    throw Input.refusal(
        "unknown family '%s'; choose from %s",
        name, all().stream().map(RotationFamily::name).sorted().collect(Collectors.joining(", ")));
  }

  private static List<RotationFamily> load() {
    Map<String, RotationFamily> byName = new LinkedHashMap<>();
    try {
      for (RotationFamily family : ServiceLoader.load(RotationFamily.class)) {
        RotationFamily other = byName.put(family.name(), family);
        if (other != null) {
          throw Input.refusal(
              "two families are named '%s': %s and %s",
              family.name(), other.getClass().getName(), family.getClass().getName());
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw Input.refusal("a plug-in cannot be loaded: %s", e.getMessage());
    }
    return List.copyOf(byName.values());
  }
}
