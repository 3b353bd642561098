package dev.lockstep.formats.internal.svg;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An SVG element under construction, in which text stays text: markup is escaped, and a control
 * character, or one that XML forbids, is shown by a stand-in.
 *
 * <p>Methods that add an element return the new element; methods that set an attribute return this
 * one. Tags and attribute names are the caller's constants. The output ignores the locale.
 *
 * <pre>{@code
 * Svg svg = new Svg();
 * svg.rect(10, 10, 80, 20).fill("silver");
 * svg.text(50, 25, "a < b").anchor("middle");
 * String picture = svg.document(100, 40, "An inequality");
 * }</pre>
 */
public final class Svg {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private final String tag;
  private final String text;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Svg> children = new ArrayList<>();

  /** An empty group. */
  public Svg() {
    this("g", "");
  }

  private Svg(String tag, String text) {
    this.tag = tag;
    this.text = text;
  }

  /** Adds an element that was built apart. */
  @CanIgnoreReturnValue
  public Svg add(Svg child) {
    children.add(child);
    return child;
  }

  /** Adds an element of any kind, such as {@code g} or {@code path}. */
  public Svg add(String childTag) {
    return add(new Svg(childTag, ""));
  }

  /** Adds a rectangle. */
  public Svg rect(double x, double y, double width, double height) {
    return add("rect").set("x", x).set("y", y).set("width", width).set("height", height);
  }

  /** Adds a line, which needs a {@link #stroke} to be seen. */
  public Svg line(double x1, double y1, double x2, double y2) {
    return add("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
  }

  /** Adds a circle. */
  public Svg circle(double x, double y, double radius) {
    return add("circle").set("cx", x).set("cy", y).set("r", radius);
  }

  /** Adds one line of text whose baseline is at {@code y}. */
  @CanIgnoreReturnValue
  public Svg text(double x, double y, String words) {
    return add(new Svg("text", words)).set("x", x).set("y", y);
  }

  /** Sets an attribute. */
  @CanIgnoreReturnValue
  public Svg set(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  /** Sets an attribute to a {@link #number}. */
  @CanIgnoreReturnValue
  public Svg set(String name, double value) {
    return set(name, number(value));
  }

  /** Sets the colour of a shape's inside, or of text. */
  @CanIgnoreReturnValue
  public Svg fill(String colour) {
    return set("fill", colour);
  }

  /** Sets the colour of the outline. */
  @CanIgnoreReturnValue
  public Svg stroke(String colour) {
    return set("stroke", colour);
  }

  /** Sets the size of text, in pixels. */
  @CanIgnoreReturnValue
  public Svg size(double pixels) {
    return set("font-size", pixels);
  }

  /** Makes text bold. */
  @CanIgnoreReturnValue
  public Svg bold() {
    return set("font-weight", "bold");
  }

  /** Sets which point of text lies at its x: {@code start}, {@code middle} or {@code end}. */
  @CanIgnoreReturnValue
  public Svg anchor(String point) {
    return set("text-anchor", point);
  }

  /** Puts the element's origin at a point. */
  @CanIgnoreReturnValue
  public Svg at(double x, double y) {
    return set("transform", "translate(" + number(x) + " " + number(y) + ")");
  }

  /**
   * A whole document that shows this element on white, with dark 13-pixel sans-serif text.
   *
   * @param title what a screen reader calls the picture
   */
  public String document(double width, double height, String title) {
    double right = Math.ceil(width);
    double bottom = Math.ceil(height);
    Svg root = new Svg("svg", "").set("xmlns", "http://www.w3.org/2000/svg").set("role", "img");
    root.set("width", right).set("height", bottom);
    root.set("viewBox", "0 0 " + number(right) + " " + number(bottom));
    root.set("font-family", "Helvetica, Arial, sans-serif").size(13).fill(Ink.DARK);
    root.add(new Svg("title", title));
    root.rect(0, 0, right, bottom).fill(Ink.PAPER);
    root.add(this);
    StringBuilder out = new StringBuilder();
    root.write(out);
    return out.toString();
  }

  /** A coordinate as it is written, to two decimals at most; for the data of a path. */
  public static String number(double value) {
    checkArgument(Double.isFinite(value), "a coordinate is %s", value);
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private void write(StringBuilder out) {
    out.append('<').append(tag);
    attributes.forEach((name, value) -> out.append(" " + name + "=\"" + escaped(value) + '"'));
    if (text.isEmpty() && children.isEmpty()) {
      out.append("/>\n");
      return;
    }
    out.append('>').append(text.isEmpty() ? "\n" : escaped(text));
    children.forEach(child -> child.write(out));
    out.append("</").append(tag).append(">\n");
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(shown(c));
              }
            });
    return out.toString();
  }

  private static int shown(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean forbidden = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    return forbidden || Character.isISOControl(c) ? REPLACEMENT : c;
  }
}
