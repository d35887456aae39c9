package org.hasten.page.guide;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.stream.Stream;

/** Writes JSON as a person would in a program: a line for each field, and one for each job. */
enum Literal {
  JSON("  "),
  PYTHON("    ");

  private final String step;

  Literal(String step) {
    this.step = step;
  }

  String of(JsonNode value) {
    return write(value, "");
  }

  private String write(JsonNode value, String indent) {
    if (this == PYTHON && (value.isBoolean() || value.isNull())) {
      return value.isNull() ? "None" : value.asBoolean() ? "True" : "False";
    }
    if (!value.isContainerNode()) {
      return value.toString();
    }
    String inner = indent + step;
    Stream<String> items =
        value.isArray()
            ? value.valueStream().map(item -> write(item, inner))
            : value
                .propertyStream()
                .map(it -> new TextNode(it.getKey()) + ": " + write(it.getValue(), inner));
    String content =
        value.valueStream().anyMatch(JsonNode::isContainerNode)
            ? items.collect(joining(",\n" + inner, '\n' + inner, '\n' + indent))
            : items.collect(joining(", "));
    return value.isArray() ? '[' + content + ']' : '{' + content + '}';
  }
}
