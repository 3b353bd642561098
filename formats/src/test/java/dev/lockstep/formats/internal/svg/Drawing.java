package dev.lockstep.formats.internal.svg;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Part of a picture, as the JDK's XML parser reads it back. */
public record Drawing(Element element) {
  public static Drawing parse(String svg) {
    try {
      InputSource source = new InputSource(new StringReader(svg));
      return new Drawing(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(source)
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("the picture is not XML", e);
    }
  }

  public List<Drawing> all(String path) {
    try {
      NodeList found =
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(path, element, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength())
          .mapToObj(i -> new Drawing((Element) found.item(i)))
          .toList();
    } catch (XPathExpressionException e) {
      throw new AssertionError(path, e);
    }
  }

  public List<String> texts(String path) {
    return all(path).stream().map(found -> found.element.getTextContent()).toList();
  }

  public List<String> texts() {
    return texts(".//text");
  }

  public String get(String attribute) {
    return element.getAttribute(attribute);
  }

  public double number(String attribute) {
    return Double.parseDouble(get(attribute));
  }

  /** Whether this rectangle holds the point at which a text stands. */
  public boolean covers(Drawing text) {
    double x = text.number("x") - number("x");
    double y = text.number("y") - number("y");
    return x > 0 && x < number("width") && y > 0 && y < number("height");
  }
}
