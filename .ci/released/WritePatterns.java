import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Prints a program that switches over every public enum and sealed type of the jars it is given,
 * without a default, and takes every public record apart. The jars must be on the class path.
 */
public final class WritePatterns {
  public static void main(String[] jars) throws IOException, ClassNotFoundException {
    List<String> methods = new ArrayList<>();
    List<String> checks = new ArrayList<>();
    for (Class<?> type : api(jars)) {
      if (type.isEnum()) {
        methods.add(exhaustive(type, Stream.of(type.getEnumConstants()).map(WritePatterns::label)));
      } else if (type.isSealed()) {
        // A caller cannot list subtypes that it cannot see.
        List<Class<?>> subtypes = List.of(type.getPermittedSubclasses());
        if (subtypes.stream().allMatch(WritePatterns::isApi)) {
          methods.add(exhaustive(type, subtypes.stream().map(it -> it.getCanonicalName() + " it")));
        }
      } else if (type.isRecord()) {
        methods.add(exhaustive(type, Stream.of(pattern(type))));
        checks.add(order(type));
      }
    }
    if (methods.isEmpty()) {
      throw new IllegalArgumentException("no enum, sealed type or record in " + List.of(jars));
    }
    System.out.printf(
        """
        import java.lang.reflect.RecordComponent;
        import java.util.stream.Stream;

        public final class Patterns {
        %s
          public static void main(String[] args) {
        %s  }

          // A pattern binds by position, so it would compile with two components swapped.
          static void order(Class<?> type, String was) {
            String now = Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList().toString();
            if (!now.equals(was)) throw new AssertionError(type + " had " + was + ", and has " + now);
          }
        }
        """,
        String.join("", methods), String.join("", checks));
  }

  private static List<Class<?>> api(String[] jars) throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (String jar : jars) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (String entry : zip.stream().map(ZipEntry::getName).sorted().toList()) {
          if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
            String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
            types.add(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
          }
        }
      }
    }
    return types.stream().filter(WritePatterns::isApi).toList();
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().contains("internal")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static String label(Object constant) {
    return ((Enum<?>) constant).name();
  }

  private static String exhaustive(Class<?> type, Stream<String> cases) {
    return "  int match(%s value) { return switch (value) {%s }; }%n"
        .formatted(type.getCanonicalName(), cases.map(" case %s -> 0;"::formatted).collect(joining()));
  }

  private static String pattern(Class<?> type) {
    return Stream.of(type.getRecordComponents())
        .map(part -> part.getType().getCanonicalName() + " " + part.getName() + "Part")
        .collect(joining(", ", type.getCanonicalName() + "(", ")"));
  }

  private static String order(Class<?> type) {
    List<String> names = Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
    return "    order(%s.class, \"%s\");%n".formatted(type.getCanonicalName(), names);
  }
}
