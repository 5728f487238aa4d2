package dev.coplanar.filter.manual;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A pom, a part of one, or the plugin's descriptor. */
record Xml(Node node) {

    static Xml parse(String text) {
        try {
            return new Xml(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text))));
        } catch (Exception e) {
            throw new AssertionError("not well-formed:\n" + text, e);
        }
    }

    static Xml pluginDescriptor() {
        return parse(Checkout.resource("/META-INF/maven/plugin.xml"));
    }

    List<Xml> all(String path) {
        try {
            NodeList found =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, node, XPathConstants.NODESET);
            return IntStream.range(0, found.getLength())
                    .mapToObj(i -> new Xml(found.item(i)))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    List<String> texts(String path) {
        return all(path).stream().map(found -> found.node.getTextContent()).toList();
    }

    List<String> names(String path) {
        return all(path).stream().map(found -> found.node.getNodeName()).toList();
    }
}
